# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGatherV3
summary: Picks slices along an axis, separately for each batch.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  batch: 'batchDims < 0 ? batchDims + max(index.rank, 1) : batchDims'
params:
  self: { type: tensor, rank: 0..8, dtypes: gatherable }
  dim: int64
  index: { type: tensor, rank: 0..8, dtypes: indices }
  batchDims: { type: int64, default: 0, note: How many leading axes self and index share. }
  mode:
    type: int64
    default: clustered
    values: { scattered: 0, clustered: 1, outOfRange: 2 }
    note: The kind of indices to tune for.
  out:
    type: tensor
    direction: out
    shape: 'gatheredAlong(self, dim, index.shape.slice(batchDims < 0 ? index.rank : batchDims))'
    dtype: self.dtype
rules:
  - use: axis(dim, self)
  - require: dim === 0 && batchDims === 0 && mode === 1
    message: dim, batchDims and mode are {[dim, batchDims, mode]}, but this product needs [0, 0, 1]
    products: before-950
  - require: batch >= 0 && batch <= min(max(index.rank, 1), axis(dim, self.rank))
    message: batchDims is {batchDims}, but may exceed neither dim, {dim}, nor the {index.rank} axes of index
    products: ascend-950
  - require: self.shape.slice(0, batch) === index.shape.slice(0, batch)
    message: self has shape {self.shape} and index has {index.shape}, but their first {batch} sizes must agree
    products: ascend-950
    breaks: { dim: 1, batchDims: 1, index: 'int64[5, 2]' }
example: { self: 'float32[2, 3]', dim: 0, index: 'int64[2, 2]' }
