# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnConvTbc
summary: Convolves sequences that are laid out as time, batch, channels.
extends: timeMajorConvolution
rename: { input: self }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  computed: self.dtype
params:
  self: { type: tensor, dtypes: convolutionDtypes }
  weight: { type: tensor, dtype: self.dtype }
  bias: tensor
  pad: { type: int64, const: true }
  output: { type: tensor, direction: out, formats: [ND, NCL], shape: result, dtype: self.dtype }
  cubeMathType: int8
rules:
  - require: weight.shape[0] > 0 && (self.empty || self.shape[0] + pad >= weight.shape[0])
    message: the kernel has length {weight.shape[0]}, but must have 1 to {self.shape[0] + pad}
