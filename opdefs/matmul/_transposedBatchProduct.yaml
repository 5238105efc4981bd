# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: transposedBatchProduct
extends: cubeMath
let:
  left: permute(x1.shape, permX1)
  right: permute(x2.shape, permX2)
  plainOutput: scale === null && batchSplitFactor === 1
params:
  x1: { type: tensor, rank: 3, dtypes: floats }
  x2: { type: tensor, rank: 3, dtypes: floats, dtype: x1.dtype }
  bias: { type: tensor, optional: true, note: Not supported; leave it out. }
  scale:
    type: tensor
    optional: true
    rank: 1
    dtypes: [int64, uint64]
    note: Packed factors that quantize the result to int8.
  permX1: { type: ints, default: [0, 1, 2], note: 'Reorders x1 to [batch, m, k].' }
  permX2: { type: ints, default: [0, 1, 2], note: 'Reorders x2 to [batch, k, n].' }
  permY: { type: ints, default: [1, 0, 2], note: 'Reorders the product; must be [1, 0, 2].' }
  batchSplitFactor:
    type: int32
    default: 1
    note: Above 1, the result is [batchSplitFactor, m, batch * n / batchSplitFactor].
  out:
    type: tensor
    direction: out
    dtypes: [floats, int8]
    shape: >-
      batchSplitFactor > 1 ? [batchSplitFactor, left[1], floorDiv(left[0] * right[2], batchSplitFactor)] : scale ===
      null ? [left[1], left[0], right[2]] : [left[1], 1, left[0] * right[2]]
    defaultDtype: 'scale === null ? x1.dtype : int8'
rules:
  - require: permX1 === [0, 1, 2] || permX1 === [1, 0, 2]
    message: permX1 is {permX1}, but must be [0, 1, 2] or [1, 0, 2]
  - require: permX2 === [0, 1, 2] || permX2 === [0, 2, 1]
    message: permX2 is {permX2}, but must be [0, 1, 2] or [0, 2, 1]
  - use: equal(permY, [1, 0, 2])
  - use: "cubeMode(cubeMathType, on('ascend-950') ? 0 : -1)"
  - use: notFractalNz(x1)
  - use: notFractalNz(out)
  - use: notEmpty(x1)
  - use: notEmpty(x2)
  - require: left[2] === right[1]
    message: x1 is used as {left} and x2 as {right}, whose inner sizes differ
  - require: batchSplitFactor >= 1 && left[0] % batchSplitFactor === 0
    message: batchSplitFactor is {batchSplitFactor}, but must be a positive divisor of the batch size {left[0]}
  - require: scale === null || (x1.dtype === float16 && batchSplitFactor === 1)
    message: x1 is {x1.dtype} and batchSplitFactor is {batchSplitFactor}, but scale needs float16 and 1
  - require: scale.numel === right[0] * right[2] && (on('ascend-950') || scale.numel < 65536)
    message: scale has {scale.numel} elements, but needs {right[0] * right[2]} (and below 65536 before Ascend 950)
  - products: a2-a3
    require: 'max(right[0], right[2], permX1[0] === 0 ? left[2] : plainOutput ? 0 : right[0] * left[2]) < 65536'
    message: x2 is used as {right}, but this product needs sizes below 65536
    breaks: { x2: 'float16[2, 4, 65536] FRACTAL_NZ' }
  - products: a2-a3
    require: permX2[1] === 1 || (plainOutput && permX1[0] === 1)
    message: permX2 is {permX2}, which on this product needs permX1 [1, 0, 2], no scale and a batchSplitFactor of 1
  - use: tiledMatrixNotVector(x2)
  - require: bias === null
    message: bias is not supported
  - require: left[0] === right[0]
    message: x1 is used as {left} and x2 as {right}, whose batch sizes differ
  - use: out.shape
example: { x1: 'float16[2, 3, 4]', x2: 'float16[2, 4, 5]', bias: null, scale: null }
