# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnEmbeddingBag
summary: Looks up bags of rows in a table, and reduces each bag to one row.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  bags: 'offsets.numel - (includeLastOffset ? 1 : 0)'
  sizes: "on('ascend-950') ? offsets.numel : bags"
  isMax: mode !== 0 && mode !== 1
  counter: 'indices.dtype === int64 || offsets.dtype === int64 ? int64 : int32'
params:
  weight:
    type: tensor
    rank: 2
    dtypes: { all: floats, atlas-200i-a2: [+bfloat16] }
    note: The table, one row for each index.
  indices: { type: tensor, rank: 0..2, dtypes: integers }
  offsets: { type: tensor, rank: 0..1, dtypes: integers, note: Where each bag starts in indices. }
  scaleGradByFreq: { type: bool, default: false, note: Affects only the gradient. }
  mode: { type: int64, default: mean, values: { sum: 0, mean: 1, max: 2 } }
  sparse: { type: bool, default: false, note: Affects only the gradient. }
  perSampleWeights: { type: tensor, optional: true, rank: 1..2, dtype: weight.dtype, note: A factor for each index. }
  includeLastOffset: { type: bool, default: false, note: Whether offsets also holds the end of the last bag. }
  paddingIdx: { type: int64, default: -1, note: An index to leave out of every bag; -1 for none. }
  output: { type: tensor, direction: out, shape: '[bags, weight.shape[1]]', dtype: weight.dtype }
  offset2bag:
    type: tensor
    direction: out
    rank: 0..1
    dtypes: indices
    defaultShape: [indices.numel]
    defaultDtype: counter
    note: The bag of each index.
  bagSize: { type: tensor, direction: out, rank: 0..1, dtypes: indices, defaultShape: [sizes], defaultDtype: counter }
  maxIndices:
    type: tensor
    direction: out
    rank: 0..2
    dtypes: indices
    defaultShape: 'isMax ? [bags, weight.shape[1]] : [bags]'
    defaultDtype: counter
    note: In max mode, the row that gave each maximum.
rules:
  - require: bits(indices.dtype) >= 32 || bits(offsets.dtype) >= 32
    message: indices is {indices.dtype} and offsets is {offsets.dtype}, but one must be int32 or int64
  - require: indices.rank <= 1
    message: indices has shape {indices.shape}, but must have at most one axis
    products: before-950
  - require: perSampleWeights.rank === 1 && mode === 0
    message: perSampleWeights has shape {perSampleWeights.shape} and mode is {mode}, but weights need one axis and the sum mode
    products: before-950
  - require: perSampleWeights.numel === indices.numel
    message: perSampleWeights has {perSampleWeights.numel} elements, but indices has {indices.numel}
  - require: offset2bag.empty || offset2bag.numel === indices.numel
    message: offset2bag has {offset2bag.numel} elements, but must have none or {indices.numel}
  - require: bagSize.numel === sizes
    message: bagSize has {bagSize.numel} elements, but must have {sizes}
  - when: isMax
    use: sameShape(maxIndices, output)
  - when: '!isMax'
    require: maxIndices.rank <= 1 && maxIndices.numel === bags
    message: maxIndices has shape {maxIndices.shape}, but must have {[bags]}
    products: before-950
example: { weight: 'float32[5, 3]', indices: 'int64[6]', offsets: 'int64[2]', mode: 0, perSampleWeights: 'float32[6]' }
