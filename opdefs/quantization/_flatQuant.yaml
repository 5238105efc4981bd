# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flatQuant
let:
  isMx: out.dtype === float4_e2m1
params:
  x: { type: tensor, dtypes: quantHalves, rank: 3, note: A batch of matrices. }
  kroneckerP1: { type: tensor, dtype: x.dtype, shape: '[x.shape[1], x.shape[1]]', note: Multiplies each matrix from the left. }
  kroneckerP2: { type: tensor, dtype: x.dtype, note: Multiplies each matrix from the right. }
  clipRatio: { type: double, default: 1, note: The share of the largest magnitude that the quantized range covers. }
  dstTypeMax: { type: double, default: 0, note: The largest float4_e2m1 value to use; 0 for the whole range. }
  out:
    type: tensor
    direction: out
    dtypes: { all: [int32, int4], ascend-950: [+float4_e2m1] }
    defaultDtype: int32
    defaultShape: quantPackedShape(x.shape, int32)
    note: Unless given, int32 values that each hold eight int4. A float4_e2m1 result has each matrix flattened.
  quantScale:
    type: tensor
    direction: out
    dtypes: { all: float32, ascend-950: [+float8_e8m0] }
    defaultDtype: float32
    defaultShape: '[x.shape[0]]'
    note: One scale for each matrix; with float4_e2m1, pairs of float8_e8m0 for each 64 elements.
rules:
  - use: notEmpty(x)
  - require: x.shape[0] <= 262144 && x.shape[1] <= 256 && x.shape[2] <= 256
    message: x has shape {x.shape}, but may be at most [262144, 256, 256]
  - use: quantPacks(x, out.dtype)
  - { when: '!isMx', use: 'quantShaped(kroneckerP2, [x.shape[2], x.shape[2]])' }
  - { when: '!isMx', use: 'quantShaped(out, quantPackedShape(x.shape, out.dtype))' }
  - { when: isMx, use: 'equal(out.rank, 2)' }
  - require: 'quantScale.rank === (isMx ? 3 : 1) && quantScale.shape[0] === x.shape[0]'
    message: 'quantScale has shape {quantScale.shape}, but must start with {x.shape[0]} and have {isMx ? 3 : 1} axes'
  - use: quantNotTiled(x)
  - use: quantNotTiled(out)
  - use: quantNotTiled(quantScale)
  - { use: 'formatKept(x, out)', status: 161002, when: '!isMx' }
  - require: clipRatio > 0 && clipRatio <= 1
    message: clipRatio is {clipRatio}, but must be above 0 and at most 1
example: { x: 'float16[2, 16, 16]', kroneckerP1: 'float16[16, 16]', kroneckerP2: 'float16[16, 16]' }
