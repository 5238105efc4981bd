# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxUnpool2d
summary: Puts the maxima of a 2-D pooling back in their positions, among zeros.
extends: maxUnpool
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  spatial: 2
params:
  self: { type: tensor, rank: 3..4 }
  indices: tensor
  outputSize: ints
  out: { type: tensor, direction: out, defaultShape: unpooled, dtype: self.dtype }
rules:
  - accept: self.empty
  - require: out.numel === prod(unpooled)
    status: 561103
    message: out has shape {out.shape}, but must have as many elements as {unpooled}
example: { self: 'float32[1, 2, 2]', indices: 'int64[1, 2, 2]', outputSize: [4, 4] }
