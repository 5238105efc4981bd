# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNpuFormatCast
summary: Copies a tensor into another memory format, such as FRACTAL_NZ.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  toNz: dstTensor.format === FRACTAL_NZ && [ND, NCL, NCHW, NCDHW].includes(srcTensor.format)
params:
  srcTensor:
    type: tensor
    nullStatus: 561103
    dtypes: &dtypes { all: [floats, int8, uint8, int32, uint32], ascend-950: [+hifloat8, +float8_e4m3fn, +float4s] }
  dstTensor:
    type: tensor
    direction: out
    nullStatus: 561103
    dtypes: *dtypes
    note: Has the storage shape and format that npuFormatCastCalculateSizeAndFormat gives.
rules:
  - require: srcTensor.contiguous
    message: srcTensor has strides {srcTensor.strides}, but must be contiguous
  - require: dstTensor.contiguous
    message: dstTensor has strides {dstTensor.strides}, but must be contiguous
    breaks: { dstTensor: 'float16[32, 32] strided' }
  - when: toNz
    require: srcTensor.dtype !== uint32 && dstTensor.dtype !== uint32
    message: srcTensor is {srcTensor.dtype} and dstTensor is {dstTensor.dtype}, but FRACTAL_NZ cannot hold uint32
    products: ascend-950
  - when: toNz
    require: 'srcTensor.rank >= 2 && srcTensor.rank <= (srcTensor.dtype === int32 ? 3 : 6)'
    message: srcTensor has shape {srcTensor.shape}, but FRACTAL_NZ needs 2 to 6 axes, or at most 3 for int32
    products: ascend-950
example: { srcTensor: 'float16[32, 32]', dstTensor: 'float16[32, 32] FRACTAL_NZ' }
changes:
  9.0.0:
    params:
      srcTensor: { dtypes: { ascend-950: [-hifloat8, -float4_e1m2] } }
      dstTensor: { dtypes: { ascend-950: [-hifloat8, -float4_e1m2] } }
