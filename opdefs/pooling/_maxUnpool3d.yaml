# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: maxUnpool3d
extends: maxUnpool
let:
  spatial: 3
params:
  self: { type: tensor, rank: 4..5 }
  stride: { type: ints, note: The pooling's three strides; they do not affect the result. }
  padding: { type: ints, default: [0, 0, 0], note: The pooling's three paddings; they do not affect the result. }
  out: { type: tensor, direction: out, dtype: self.dtype }
rules:
  - use: length(stride, [3])
  - use: length(padding, [3])
  - use: allAtLeast(stride, 1)
  - require: out.contiguous
    message: '{name(out)} has strides {out.strides}, but must be contiguous'
