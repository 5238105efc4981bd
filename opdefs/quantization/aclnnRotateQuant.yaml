# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRotateQuant
summary: Multiplies blocks of the last axis by a rotation matrix, and quantizes the result with scales taken from it.
releases: [9.1.0, 9.2.0-beta.2]
products: from-a2
# The shape depends on the dtype of the tensor given, so a rule checks it.
without: [yOut.shape]
let:
  isMx: on('ascend-950')
  block: rotation.shape[-1]
params:
  x: { type: tensor, dtypes: quantHalves, rank: 1..7 }
  rotation: { type: tensor, dtype: x.dtype, note: 'A square matrix or, on Ascend 950, one for each block.' }
  alpha:
    type: tensor
    optional: true
    dtypes: bfloat16
    shape: '[1]'
    note: On Ascend 950, a factor between 0 and 1 that narrows the range.
  axis: { type: int64, default: -1, note: 'The axis to quantize along, which must be the last.' }
  roundMode: { type: string, const: false, optional: true, default: rint, values: [rint, floor, round] }
  scaleAlg: { type: int64, default: ocp, values: mxScaleAlgorithm, note: How the scale of a block is chosen. }
  dstTypeMax: { type: double, default: 0, note: 'With dynamicRange, the largest quantized value.' }
  trans: { type: bool, default: false, note: Reserved. }
  yOut:
    type: tensor
    direction: out
    dtypes: { a2-a3: [int8, int32], ascend-950: [mxFloat8s, float4_e2m1] }
    defaultDtype: 'isMx ? float8_e4m3fn : int8'
    shape: x.shape
    note: Unless given, float8_e4m3fn on Ascend 950 and int8 elsewhere. An int32 holds eight 4-bit values.
  scaleOut:
    type: tensor
    direction: out
    dtype: 'isMx ? float8_e8m0 : float32'
    shape: 'isMx ? mxScaleShape(x.shape, -1, 32) : x.shape.slice(0, -1)'
rules:
  - { products: a2-a3, use: 'equal(x.rank, 2)' }
  - { products: a2-a3, use: 'quantLastAxisDivides(x, 8)' }
  - { products: a2-a3, use: quantOmits(alpha) }
  - products: ascend-950
    require: '[32, 64, 128].includes(block)'
    message: rotation has shape {rotation.shape}, but its last axis must be 32, 64 or 128
  - use: quantLastAxisDivides(x, block)
  - require: rotation.shape === [block, block] || (isMx && rotation.shape === [x.shape[-1] / block, block, block])
    message: rotation has shape {rotation.shape}, but must be a square matrix or, on Ascend 950, one for each block of x ({x.shape})
  - use: quantShaped(yOut, quantPackedShape(x.shape, yOut.dtype))
  - use: quantNotTiled(x)
  - use: quantNotTiled(rotation)
  - use: quantNotTiled(yOut)
  - use: quantNotTiled(scaleOut)
  - use: oneOf(axis, [-1, x.rank - 1])
  - use: "quantOption(roundMode, isMx ? mxRoundModes(yOut.dtype) : ['rint', 'floor', 'round'], yOut.dtype)"
  - use: 'quantOption(scaleAlg, isMx ? mxScaleAlgorithms(yOut.dtype) : [0], yOut.dtype)'
  - { when: scaleAlg === 2, use: 'between(dstTypeMax, 6, 12)' }
  - { when: scaleAlg !== 2, use: 'equal(dstTypeMax, 0)' }
  - use: equal(trans, false)
example: { x: 'float16[2, 128]', rotation: 'float16[32, 32]' }
