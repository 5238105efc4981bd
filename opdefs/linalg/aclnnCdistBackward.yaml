# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCdistBackward
summary: Computes the gradient of cdist with respect to x1.
extends: crossDistance
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  grad: { type: tensor, rank: 2..7, dtypes: floats, shape: cdist.shape, dtype: x1.dtype }
  x1: { type: tensor, dtypes: floats }
  x2: { type: tensor, dtypes: floats }
  cdist: { type: tensor, rank: 2..7, dtypes: floats, dtype: x1.dtype, note: The distances from the forward op. }
  p: float
  out: { type: tensor, direction: out, shape: x1.shape }
rules:
  - use: sameRank(x1, grad)
  - use: sameRank(x2, grad)
  - require: broadcastable([x1.shape[-1]], [x2.shape[-1]])
    message: x1 has shape {x1.shape} and x2 has {x2.shape}, whose rows differ in length
  - require: cdist.shape === distances
    message: cdist has shape {cdist.shape}, but x1 and x2 give {distances}
  - require: '!(p < 0) || p === -1'
    message: p is {p}, but must be at least 0, or -1 for infinity
  - accept: grad.empty || x1.empty || x2.empty
  - use: receivesShape(out, [...distances.slice(0, -1), max(x1.shape[-1], x2.shape[-1])])
example: { grad: 'float32[2, 3]', x1: 'float32[2, 4]', x2: 'float32[3, 4]', cdist: 'float32[2, 3]' }
changes:
  9.0.0:
    products: a2-a3
