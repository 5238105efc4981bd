# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnThreeInterpolateBackward
summary: Computes the gradient of interpolating each point's features from three known points.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
let:
  spread: '[...grad_x.shape.slice(0, 2), m, ...grad_x.shape.slice(3)]'
params:
  grad_x: { type: tensor, dtypes: [float32, float16], note: '[batch, channels, points, 1].' }
  idx: { type: tensor, dtypes: indices, note: 'The three known points of each point, [batch, points, 3].' }
  weight: { type: tensor, dtypes: [float32, float16], note: 'Their weights, in the same shape.' }
  m: { type: int, note: How many points are known. }
  grad_y:
    type: tensor
    direction: out
    defaultShape: spread
    defaultDtype: grad_x.dtype
rules:
  - accept: grad_x.empty || idx.empty || weight.empty
  - { use: 'oneOf(grad_x.format, [NCHW, NHWC])', status: 561103 }
  - { use: 'equal(grad_x.rank, 4)', status: 561103 }
  - use: receivesDtype(grad_y, grad_x.dtype)
changes:
  9.2.0-beta.2:
    products: from-a2
