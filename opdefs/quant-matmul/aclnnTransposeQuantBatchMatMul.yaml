# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTransposeQuantBatchMatMul
summary: Multiplies batches of float8 matrices whose batch is the middle axis of the input and the result.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x1: { type: tensor, rank: 3, formats: public, dtypes: float8s, note: 'The left matrices, [m, batch, k].' }
  x2: { type: tensor, rank: 3, dtypes: float8s, note: 'The right matrices, [batch, k, n] once permuted.' }
  bias: { type: tensor, optional: true, note: Reserved. }
  x1Scale: { type: tensor, optional: true, formats: public, note: 'The scales of x1, by row or by block. Only hifloat8 does without.' }
  x2Scale: { type: tensor, formats: public, note: 'The scales of x2, by column or by block.' }
  dtype: { type: int32, values: { float16: 1, bfloat16: 27, hifloat8: 34 }, note: The dtype of the result. }
  groupSize: { type: int64, default: 0, note: '32 for float8_e8m0 scales, and otherwise unused.' }
  permX1: { type: ints, default: [1, 0, 2], note: The order in which the axes of x1 are read. }
  permX2: { type: ints, default: [0, 1, 2], note: The order in which the axes of x2 are read. }
  permY: { type: ints, default: [1, 0, 2], note: The order in which the axes of the product are written. }
  batchSplitFactor: { type: int32, default: 1, note: Must be 1. }
  out:
    type: tensor
    direction: out
    formats: public
    dtypes: [fusedHalves, hifloat8]
    defaultShape: '[x1.shape[0], x1.shape[1], n]'
    dtype: dtypeFromCode(dtype)
let:
  blocks: x2Scale.dtype === float8_e8m0
  hifloat: x1.dtype === hifloat8
  k: x1.shape[2]
  n: x2.shape[permX2[2]]
rules:
  - { use: present(x1Scale), when: '!hifloat', first: true }
  - use: equal(permX1, [1, 0, 2])
  - require: permX2 === [0, 1, 2] || (permX2 === [0, 2, 1] && (blocks || hifloat))
    message: permX2 is {permX2}, but must be [0, 1, 2], or [0, 2, 1] for hifloat8 or block scales
  - use: equal(permY, [1, 0, 2])
  - use: fusedShape(x2, permute([x1.shape[1], k, n], permX2))
  - require: 'hifloat || (blocks ? k % 64 === 0 : k === 512 && n === 128)'
    message: k is {k} and n is {n}, but block scales need a multiple of 64 for k, and float32 scales need 512 and 128
  - { use: 'fusedShape(x1Scale, blocks ? [x1.shape[0], x1.shape[1], k / 64, 2] : [x1.shape[0]])', when: '!hifloat' }
  - use: 'fusedShape(x2Scale, blocks ? [...permute([x1.shape[1], k / 64, n], permX2), 2] : [n])'
  - require: >-
      hifloat ? x2.dtype === hifloat8 && packedScales.includes(x2Scale.dtype)
      : blocks ? x1.dtype === float8_e4m3fn && x2.dtype === float8_e4m3fn : x2.dtype !== hifloat8 && x2Scale.dtype === float32
    message: x1 is {x1.dtype}, x2 is {x2.dtype} and x2Scale is {x2Scale.dtype}, which do not go together
  - { use: 'sameDtype(x1Scale, x2Scale)', when: '!hifloat' }
  - { use: 'fusedDtypes(out, fusedHalves)', when: '!hifloat' }
  - { require: groupSize % 65536 === 32, when: blocks, message: 'groupSize is {groupSize}, but must be 32 for block scales' }
  - use: equal(batchSplitFactor, 1)
  - use: notEmpty(x1)
  - use: fusedAbsent(bias)
example:
  x1: float8_e4m3fn[2, 3, 64]
  x2: float8_e4m3fn[3, 64, 32] FRACTAL_NZ
  x1Scale: float8_e8m0[2, 3, 1, 2]
  x2Scale: float8_e8m0[3, 1, 32, 2]
  dtype: 1
  groupSize: 32
changes:
  9.0.0:
    params:
      x1: { dtypes: [-hifloat8] }
      x2: { dtypes: [-hifloat8] }
      dtype: { const: true }
      groupSize: { type: int32, const: true }
      batchSplitFactor: { const: true }
      out: { dtypes: [-hifloat8] }
