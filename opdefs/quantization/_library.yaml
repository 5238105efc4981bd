# yaml-language-server: $schema=../opdef.schema.json
format: 1
dtypeSets:
  quantHalves: { all: float16, from-a2: [+bfloat16] }
  quantBytes: { all: int8, ascend-950: [+float8s] }
  quantTargets: { all: int8, from-a2: [+int4, +int32], ascend-950: [+float8s] }
  mxFloat8s: [float8_e5m2, float8_e4m3fn]
  mxElements: [float4s, mxFloat8s]
valueSets:
  quantTarget: { int8: 2, int32: 3, int4: 29, hifloat8: 34, float8_e5m2: 35, float8_e4m3fn: 36 }
  quantInteger: { int8: 2, int32: 3, int4: 29 }
  quantByte: { int8: 2, hifloat8: 34, float8_e5m2: 35, float8_e4m3fn: 36 }
  quantFloat8: { hifloat8: 34, float8_e5m2: 35, float8_e4m3fn: 36 }
  dequantHalf: { float16: 1, bfloat16: 27 }
  mxFloat8: { float8_e5m2: 35, float8_e4m3fn: 36 }
  mxElement: { float8_e5m2: 35, float8_e4m3fn: 36, float4_e2m1: 40, float4_e1m2: 41 }
  mxScaleAlgorithm: { ocp: 0, cublas: 1, dynamicRange: 2 }
  swigluVariant: { halves: 0, interleaved: 1 }
let:
  quantPackedShape(shape, dtype): 'dtype === int32 ? [...shape.slice(0, -1), floorDiv(shape[-1], 8)] : shape'
  quantRoundModes(dtype): "dtype === hifloat8 ? ['round', 'hybrid'] : ['rint']"
  mxRoundModes(dtype): "bits(dtype) === 4 ? ['rint', 'floor', 'round'] : ['rint']"
  mxScaleAlgorithms(dtype): 'dtype === float4_e1m2 ? [0] : dtype === float4_e2m1 ? [0, 2] : [0, 1]'
  mxScaleShape(shape, dim, block): '[...withSize(shape, dim, ceilDiv(sizeAt(shape, dim), 2 * block)), 2]'
  mxGroupedScaleShape(shape, groups): '[...withSize(shape, -2, floorDiv(shape[-2], 64) + groups.numel), 2]'
checks:
  quantOption(value, allowed, dtype):
    - require: allowed.includes(value)
      param: value
      message: '{name(value)} is {value}, but for {dtype} it must be one of {allowed}'
  quantLastAxisDivides(x, step):
    - require: x.shape[-1] % step === 0
      message: '{name(x)} has shape {x.shape}, but its last axis must be a multiple of {step}'
  # An int32 result holds eight 4-bit values, and a byte holds two.
  quantPacks(x, dtype):
    - { when: dtype === int32 || bits(dtype) === 4, use: 'quantLastAxisDivides(x, dtype === int32 ? 8 : 2)' }
  quantShaped(x, shape):
    - require: x.shape === shape
      param: x
      message: '{name(x)} has shape {x.shape}, but must have {shape}'
  quantPerChannel(scale, channels):
    - require: scale.numel === 1 || scale.numel === channels
      param: scale
      message: '{name(scale)} has shape {scale.shape}, but must hold 1 value or {channels}'
  quantNotTiled(x):
    - require: x.format !== FRACTAL_NZ
      message: '{name(x)} has format {x.format}, which this op does not take'
  # The result has the format of the input, and only an ND one can be copied to a tensor of another format.
  formatKept(x, out):
    - require: x.format === ND || out.format === x.format
      param: out
      status: 561103
      message: '{name(out)} has format {out.format}, but must have that of {name(x)}, {x.format}'
  quantNeeds(x, other):
    - require: x === null || other !== null
      param: other
      message: '{name(x)} is given, but {name(other)} is {other}'
  quantOmits(x):
    - require: x === null
      message: '{name(x)} has shape {x.shape}, but this call must leave it out'
  mxLargestValue(value):
    - require: value === 0 || (value >= 6 && value <= 12)
      message: '{name(value)} is {value}, but must be 0, or from 6 to 12'
