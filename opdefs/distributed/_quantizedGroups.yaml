# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: quantizedGroups
extends: exchangedGroups
let:
  mx: gmmXQuantMode === 6
  pairs(t): ceilDiv(t.shape[1], 64)
  wholeBytes(k, n, transposed): k % 2 === 0 && k > 2 && (transposed || n % 2 === 0)
params:
  gmmX: { type: tensor, dtypes: [hifloat8, exchangedMx] }
  gmmWeight: { type: tensor, dtypes: [hifloat8, exchangedMx] }
  gmmXScale: { type: tensor, passAs: ND, dtypes: [float32, float8_e8m0], note: 'The scales of gmmX: one in all, or a pair for every 64 values of a token.' }
  gmmWeightScale: { type: tensor, passAs: ND, dtypes: [float32, float8_e8m0], note: 'The scales of gmmWeight: one in all, or a pair for every 64 values along k.' }
  mmXOptional: { type: tensor, dtypes: [hifloat8, exchangedMx] }
  mmWeightOptional: { type: tensor, dtypes: [hifloat8, exchangedMx] }
  mmXScaleOptional: { type: tensor, optional: true, passAs: ND, dtypes: [float32, float8_e8m0], note: The scales of mmXOptional. }
  mmWeightScaleOptional: { type: tensor, optional: true, passAs: ND, dtypes: [float32, float8_e8m0], note: The scales of mmWeightOptional. }
  gmmXQuantMode: { type: int64, default: 1, values: exchangeQuantMode, note: 'How gmmX is quantized: perTensor or mx.' }
  gmmWeightQuantMode: { type: int64, default: 1, values: exchangeQuantMode, note: 'How gmmWeight is quantized: perTensor or mx.' }
  mmXQuantMode: { type: int64, default: 1, values: exchangeQuantMode, note: 'How mmXOptional is quantized: perTensor or mx.' }
  mmWeightQuantMode: { type: int64, default: 1, values: exchangeQuantMode, note: 'How mmWeightOptional is quantized: perTensor or mx.' }
  groupSize: { type: int64, default: 0, note: 'The block that shares an MX scale: k + n * 2 ** 16 + m * 2 ** 32.' }
  y: { type: tensor, direction: out, dtypes: fusedHalves, defaultDtype: bfloat16 }
  mmYOptional: { type: tensor, direction: out, dtypes: fusedHalves, defaultDtype: bfloat16 }
rules:
  - { use: 'oneOf(gmmXQuantMode, [1, 6])', first: true }
  - { use: 'transposedOnce(gmmWeight, transGmmWeight)' }
  - { use: 'transposedOnce(mmWeightOptional, transMmWeight)' }
  - id: modes
    require: gmmWeightQuantMode === gmmXQuantMode && (mmXOptional === null || (mmXQuantMode === gmmXQuantMode && mmWeightQuantMode === gmmXQuantMode))
    message: the modes of quantization are {[gmmXQuantMode, gmmWeightQuantMode, mmXQuantMode, mmWeightQuantMode]}, but those of all given matrices must agree
  - { id: mmXScale, use: "passedWhen(mmXScaleOptional, 'for the shared expert')", when: mmXOptional !== null }
  - { id: mmWeightScale, use: "passedWhen(mmWeightScaleOptional, 'for the shared expert')", when: mmXOptional !== null }
  - { id: scaleDtype, use: 'fusedDtypes(gmmXScale, mx ? [float8_e8m0] : [float32])', status: 561002 }
  - dtypesOf: [gmmX, gmmWeight, gmmXScale, gmmWeightScale, mmXOptional, mmWeightOptional, mmXScaleOptional, mmWeightScaleOptional]
    id: dtypes
    status: 561002
    rows:
      - [hifloat8, hifloat8, float32, float32, hifloat8, hifloat8, float32, float32]
      - [ieeeFloat8s, ieeeFloat8s, float8_e8m0, float8_e8m0, gmmX.dtype, gmmWeight.dtype, float8_e8m0, float8_e8m0]
      - [float4_e2m1, float4_e2m1, float8_e8m0, float8_e8m0, float4_e2m1, float4_e2m1, float8_e8m0, float8_e8m0]
  - { use: 'sameDtype(mmYOptional, y)', when: mx, status: 561002 }
  - { use: 'scaleBlock(groupSize, [1, 1, 32])', when: mx, status: 561002 }
  - { id: gmmXScale, use: 'fusedShape(gmmXScale, mx ? [gmmX.shape[0], pairs(gmmX), 2] : [1])', status: 561002 }
  - id: gmmWeightScale
    use: 'fusedShape(gmmWeightScale, !mx ? [1] : transGmmWeight ? [experts, columns, pairs(gmmX), 2] : [experts, pairs(gmmX), columns, 2])'
    status: 561002
  - { id: mmXScaleShape, use: 'fusedShape(mmXScaleOptional, mx ? [mmXOptional.shape[0], pairs(mmXOptional), 2] : [1])', status: 561002 }
  - id: mmWeightScaleShape
    use: 'fusedShape(mmWeightScaleOptional, !mx ? [1] : transMmWeight ? [sharedColumns, pairs(mmXOptional), 2] : [pairs(mmXOptional), sharedColumns, 2])'
    status: 561002
  - id: wholeBytes
    require: wholeBytes(gmmX.shape[1], columns, transGmmWeight) && (mmXOptional === null || mmWeightOptional === null || wholeBytes(mmXOptional.shape[1], sharedColumns, transMmWeight))
    when: gmmX.dtype === float4_e2m1
    status: 561002
    message: gmmWeight has shape {gmmWeight.shape}, but for float4 each k must be even and above 2, and each weight's last axis even
example:
  group: ep
  epWorldSize: 2
  sendCounts: [4, 4]
  recvCounts: [4, 4]
  gmmX: hifloat8[8, 4]
  gmmWeight: hifloat8[1, 4, 3]
  gmmXScale: float32[1]
  gmmWeightScale: float32[1]
breaks:
  allExperts: { gmmWeight: 'hifloat8[8, 4, 3]', epWorldSize: 64 }
