# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRemainderTensorTensor
summary: Computes the remainder of self / other with the sign of other, with broadcasting and promotion.
extends: binary
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [reals, bfloat16, bool], note: The dividend. }
  other: { type: tensor, dtypes: [reals, bfloat16, bool], note: The divisor. }
  out: { type: tensor, direction: out, defaultShape: shape }
let:
  shape: broadcast(self.shape, other.shape)
rules:
  - use: computesIn(computed, remainderDtypes)
  - use: holds(out, computed)
  # Before Ascend 950, the shapes [] and [1] pass for each other.
  - id: fits
    require: out.shape === shape || (!on('ascend-950') && max(out.rank, shape.length) === 1 && out.numel === 1 && prod(shape) === 1)
    message: out has shape {out.shape}, but must have {shape}
