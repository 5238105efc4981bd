# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRmsNormQuant
summary: Applies RMS normalization with a bias, and quantizes the result with a given scale and offset.
extends: rmsNormQuant
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, atlas-200i-a2, from-a2]
let:
  offsetDtypes: "on('before-950') ? [int8] : x.dtype === float32 ? [float32] : scale.dtype === float32 ? [float32, int32] : [x.dtype, int8]"
params:
  x: { type: tensor, dtypes: { all: float16, from-a2: [+bfloat16], ascend-950: [+float32] } }
  gamma: tensor
  beta: tensor
  scale: tensor
  offset: { type: tensor, shape: scale.shape }
  epsilon: double
  y: { type: tensor, direction: out }
rules:
  - { products: before-950, use: 'sameDtype(scale, x)' }
  - { products: ascend-950, use: 'dtypeOrFloat32(scale, x)' }
  - use: oneOf(offset.dtype, offsetDtypes)
  - require: gamma.numel === x.shape[-1] && beta.numel === gamma.numel
    message: gamma ({gamma.shape}) and beta ({beta.shape}) must each hold one value for each column of x ({x.shape})
  - require: "on('ascend-950') ? y.shape === quantized : y.shape[-1] === quantized[-1]"
    param: y
    message: y has shape {y.shape}, but must have {quantized}
  - { use: 'receivesShape(y, quantized)', products: before-950 }
  - { use: 'receivesFormat(y, x)', products: before-950 }
  - { use: notEmpty(x), status: 561002 }
  - { use: positive(epsilon), products: before-950, status: 561002 }
  - { use: 'quantLastAxisDivides(x, 8)', when: y.dtype === int4, products: before-950, status: 561002 }
  - { use: 'quantPerChannel(scale, x.shape[-1])', products: ascend-950, when: scale.rank < 2, status: 561002 }
