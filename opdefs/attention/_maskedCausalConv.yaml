# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: maskedCausalConv
params:
  x: { type: tensor, dtypes: attentionHalves, sizes: [S, B, H] }
  weight: { type: tensor, dtype: x.dtype, sizes: [3, H] }
  maskOptional: { type: tensor, optional: true, dtypes: bool, sizes: [B, S], note: Where it is false the result is zero. }
rules:
  - { use: "sizes", status: 561002 }
  - require: H % 64 === 0 && H >= 384 && H <= 24576
    status: 561002
    message: x has {H} channels, which must be a multiple of 64 from 384 to 24576
  - require: B >= 1 && S >= 1 && B * S <= 524288
    status: 561002
    message: x has {B * S} tokens (allowed 1 to 524288)
example: { x: 'float16[2, 1, 384]', weight: 'float16[3, 384]' }
