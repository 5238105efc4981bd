# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIndexAddV2
summary: Adds the slices of source to the indexed slices along an axis, with a choice of speed or precision.
extends: aclnnIndexAdd
without: [outFormat]
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  self: { type: tensor, direction: inout, const: true }
  dim: { type: int64, const: true }
  index: tensor
  source: tensor
  alpha: scalar
  mode: { type: int64, values: { fast: 0, precise: 1 }, note: The fast mode ignores alpha. }
  out: { type: tensor, direction: out }
rules:
  - use: castsTo(alpha, self.dtype)
  - accept: self.empty || source.empty
  - when: mode === 0
    require: self.rank === 2 && axis(dim, 2) === 0 && [float16, bfloat16, float32, int16, int32].includes(self.dtype)
    message: the fast mode needs dim 0 of a matrix of 16 or 32 bits, but dim is {dim} and self is {self.dtype} {self.shape}
    status: 561103
  - { use: 'receivesFormat(out, self)', when: 'mode === 0 || onAiCore' }
changes:
  9.2.0-beta.2:
    products: from-a2
