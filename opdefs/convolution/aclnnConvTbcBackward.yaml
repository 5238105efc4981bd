# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnConvTbcBackward
summary: Computes the gradients of convTbc.
extends: timeMajorConvolution
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
let:
  computed: promote(self.dtype, input.dtype, weight.dtype)
params:
  self: { type: tensor, formats: [ND, NCL], dtypes: floats, note: The gradient of the result. }
  input: { type: tensor, dtypes: floats }
  weight: { type: tensor, dtypes: floats }
  bias: { type: tensor, formats: ND, dtypes: [float16, float32, bfloat16] }
  pad: int64
  cubeMathType: int8
  gradInput:
    type: tensor
    direction: out
    formats: [ND, NCL]
    dtypes: floats
    shape: input.shape
    defaultDtype: input.dtype
  gradWeight:
    type: tensor
    direction: out
    formats: [ND, NCL]
    dtypes: floats
    shape: weight.shape
    defaultDtype: weight.dtype
  gradBias: { type: tensor, direction: out, formats: ND, dtypes: floats, shape: bias.shape, defaultDtype: bias.dtype }
rules:
  - use: notEmpty(self)
  - use: atLeast(pad, 0)
  - require: self.shape === result
    message: self has shape {self.shape}, but the convolution gives {result}
  - { use: 'sameDtype(gradInput, input)', products: ascend-950 }
  - { use: 'sameDtype(gradWeight, weight)', products: ascend-950 }
  - { use: 'sameDtype(gradBias, bias)', products: ascend-950 }
example: { self: 'float16[4, 2, 4]', input: 'float16[5, 2, 3]', weight: 'float16[2, 3, 4]', bias: 'float16[4]' }
