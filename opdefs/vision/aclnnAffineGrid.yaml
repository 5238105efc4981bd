# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAffineGrid
summary: Builds the sampling grid of a batch of affine transforms.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  theta:
    type: tensor
    rank: 3
    dtypes: floats
    note: The transforms, [batch, 2, 3] for images or [batch, 3, 4] for volumes.
  size: { type: ints, note: 'The shape of the result that will be sampled, with batch and channels.' }
  alignCorners:
    type: bool
    default: false
    note: Puts -1 and 1 at the centres of the corner pixels, not at their edges.
  out: { type: tensor, direction: out, shape: '[size[0], ...size.slice(2), size.length - 2]', dtype: theta.dtype }
rules:
  - use: notEmpty(theta)
  - use: length(size, [4, 5])
  - use: equal(theta.shape, [size[0], size.length - 2, size.length - 1])
  - use: out.dtype
  - use: out.shape
  - { use: notEmpty(out), status: 561103 }
example: { theta: 'float32[1, 2, 3]', size: [1, 1, 2, 2] }
