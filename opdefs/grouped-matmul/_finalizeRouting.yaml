# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: finalizeRouting
let:
  on950: on('ascend-950')
  m: x1.shape[0]
  k: x1.shape[1]
  n: 'transposeX2 ? x2.shape[1] : unpackedColumns(x2)'
  groups: x2.shape[0]
  narrow: holdsInt4(x2)
  blockScaled: scale.dtype === float8_e8m0
  float8ByFloat4: x1.dtype === float8_e4m3fn && x2.dtype === float4_e2m1
  scaleSwapped: swappedPairs(scale)
  scaleShape: >-
    !blockScaled ? (narrow || on950 ? [groups, 1, n] : [groups, n])
    : float8ByFloat4 && !scaleSwapped ? [groups, n, ceilDiv(k, 64), 2] : [groups, ceilDiv(k, 64), n, 2]
params:
  x1: { type: tensor, rank: 2, formats: public, dtypes: int8, note: 'The tokens, sorted by expert, [m, k].' }
  x2: { type: tensor, rank: 3, note: 'The weights of the experts, [experts, k, n]. An int32 holds eight int4 values.' }
  scale: { type: tensor, formats: public, dtypes: [float32, int64, bfloat16], shape: scaleShape, note: Scales the columns. }
  bias: { type: tensor, optional: true, formats: public, dtype: 'narrow ? float32 : bfloat16', note: 'A value for each expert and column.' }
  pertokenScaleOptional:
    type: tensor
    optional: true
    formats: public
    dtypes: float32
    shape: 'blockScaled ? [m, ceilDiv(k, 64), 2] : [m]'
    note: Scales the rows.
  groupList: { type: tensor, formats: public, dtypes: int64, shape: '[groups]', note: 'The tokens of each expert, in the form that groupListType names.' }
  sharedInput: { type: tensor, optional: true, formats: public, rank: 2, dtypes: bfloat16, note: 'The output of the shared expert, added to the result.' }
  logit: { type: tensor, optional: true, formats: public, dtypes: float32, shape: '[m]', note: The routing weight of each token. }
  rowIndex: { type: tensor, formats: public, dtypes: indices, shape: '[m]', note: The row of the result to which each token is added. }
  dtype: { type: int64, default: 0, values: { float32: 0 }, note: The dtype of the result. }
  sharedInputWeight: { type: float, default: 1, note: Multiplies the shared input. }
  sharedInputOffset: { type: int64, default: 0, note: The row of the result at which the shared input starts. }
  transposeX1: { type: bool, default: false, note: Must be false. }
  transposeX2: { type: bool, default: false, note: 'Whether x2 is [experts, n, k], which only Ascend 950 allows.' }
  groupListType: { type: int64, default: 1, values: groupedListType }
  out: { type: tensor, direction: out, rank: 2, formats: ND, dtypes: float32, note: '[batch, n], with at most m rows.' }
rules:
  - { use: present(logit), first: true, since: 8.5.0 }
  - use: equal(dtype, 0)
  - use: equal(transposeX1, false)
  - { use: 'equal(transposeX2, false)', products: a2-a3, first: true }
  - require: '!narrow || (scale.dtype === int64 && rowIndex.dtype === int64)'
    products: a2-a3
    message: scale is {scale.dtype} and rowIndex is {rowIndex.dtype}, but an int4 weight needs int64 for both
  - use: 'fusedDepth(k, x2.shape[transposeX2 ? 2 : 1])'
  - id: alignment
    products: a2-a3
    require: >-
      narrow ? k % 64 === 0 && k > 128 && n > 64 && n % (x2.format === FRACTAL_NZ ? 64 : 8) === 0
      : k % 16 === 0 && n % 32 === 0 && n >= 256
    message: >-
      k is {k} and n is {n}, but int8 needs multiples of 16 and 32 with n from 256,
      and int4 multiples of 64 and 8 (64 if tiled) above 128 and 64
  - require: m * k * groups > 0 && (sharedInput === null || !sharedInput.empty)
    id: notEmpty
    products: a2-a3
    message: the tokens are {x1}, the weights {x2} and the shared input {sharedInput}, but none may be empty
  - require: out.shape[0] <= m && out.shape[1] === n
    param: out
    message: the result has shape {out.shape}, but must have {n} columns and at most {m} rows
  - use: atLeast(sharedInputOffset, 0)
  - use: oneOf(groupListType, [0, 1])
  - { use: 'fusedShape(bias, [groups, n])', when: narrow || on950 }
  - require: sharedInput.shape[1] === n && sharedInputOffset + sharedInput.shape[0] <= out.shape[0]
    message: sharedInput has shape {sharedInput.shape}, which from row {sharedInputOffset} does not fit a result of {out.shape}
  - { use: rowMajor(x1), status: 561103 }
  - require: '!narrow || k <= 18432'
    id: int4Depth
    products: a2-a3
    status: 561002
    message: k is {k}, but an int4 weight allows at most 18432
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
