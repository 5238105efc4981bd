# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: finalizeRouting
let:
  m: x1.shape[0]
  k: x1.shape[1]
  n: unpackedColumns(x2)
  groups: x2.shape[0]
  narrow: holdsInt4(x2)
params:
  x1: { type: tensor, rank: 2, dtypes: int8, note: 'The tokens, sorted by expert, [m, k].' }
  x2: { type: tensor, rank: 3, note: 'The weights of the experts, [experts, k, n]. An int32 holds eight int4 values.' }
  scale: { type: tensor, dtypes: [float32, int64, bfloat16], shape: 'narrow ? [groups, 1, n] : [groups, n]', note: Scales the columns. }
  bias: { type: tensor, optional: true, dtype: 'narrow ? float32 : bfloat16', note: 'A value for each expert and column.' }
  pertokenScaleOptional: { type: tensor, optional: true, dtypes: float32, shape: '[m]', note: Scales the rows. }
  groupList: { type: tensor, dtypes: int64, shape: '[groups]', note: How many tokens each expert has. }
  sharedInput: { type: tensor, optional: true, rank: 2, dtypes: bfloat16, note: 'The output of the shared expert, added to the result.' }
  logit: { type: tensor, optional: true, dtypes: float32, shape: '[m]', note: The routing weight of each token. }
  rowIndex: { type: tensor, dtypes: indices, shape: '[m]', note: The row of the result to which each token is added. }
  dtype: { type: int64, default: 0, values: { float32: 0 }, note: The dtype of the result. }
  sharedInputWeight: { type: float, default: 1, note: Multiplies the shared input. }
  sharedInputOffset: { type: int64, default: 0, note: The row of the result at which the shared input starts. }
  transposeX1: { type: bool, default: false, note: Must be false. }
  transposeX2: { type: bool, default: false, note: Must be false. }
  groupListType: { type: int64, default: 1, values: { counts: 1 } }
  out: { type: tensor, direction: out, rank: 2, formats: ND, dtypes: float32, note: '[batch, n], with at most m rows.' }
rules:
  - use: equal(dtype, 0)
  - use: equal(transposeX1, false)
  - use: equal(transposeX2, false)
  - require: '!narrow || (scale.dtype === int64 && rowIndex.dtype === int64)'
    message: scale is {scale.dtype} and rowIndex is {rowIndex.dtype}, but an int4 weight needs int64 for both
  - use: fusedDepth(k, x2.shape[1])
  - id: alignment
    require: >-
      narrow ? k % 64 === 0 && k > 128 && n > 64 && n % (x2.format === FRACTAL_NZ ? 64 : 8) === 0
      : k % 16 === 0 && n % 32 === 0 && n >= 256
    message: >-
      k is {k} and n is {n}, but int8 needs multiples of 16 and 32 with n from 256,
      and int4 multiples of 64 and 8 (64 if tiled) above 128 and 64
  - require: out.shape[0] <= m && out.shape[1] === n
    param: out
    message: the result has shape {out.shape}, but must have {n} columns and at most {m} rows
  - use: atLeast(sharedInputOffset, 0)
  - use: equal(groupListType, 1)
  - { use: 'fusedShape(bias, [groups, n])', when: narrow }
  - require: sharedInput.shape[1] === n && sharedInputOffset + sharedInput.shape[0] <= out.shape[0]
    message: sharedInput has shape {sharedInput.shape}, which from row {sharedInputOffset} does not fit a result of {out.shape}
example:
  x1: int8[4, 192]
  x2: int32[2, 192, 16]
  scale: int64[2, 1, 128]
  bias: float32[2, 128]
  pertokenScaleOptional: float32[4]
  groupList: int64[2]
  sharedInput: bfloat16[1, 128]
  logit: float32[4]
  rowIndex: int64[4]
  out: float32[2, 128]
