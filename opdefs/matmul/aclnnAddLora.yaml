# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddLora
summary: Adds to each row of y, in place, the low-rank update that its index selects.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, atlas-a2]
params:
  y: { type: tensor, direction: inout, const: true, rank: 2, dtypes: float16, contiguous: true, note: 'The rows to add to, [batch, width].' }
  x: { type: tensor, rank: 2, dtypes: float16, note: 'The input, [batch, features].' }
  weightB: { type: tensor, rank: 4, dtypes: float16, note: 'The second factors, [adapters, layers, sliceWidth, rank].' }
  indices: { type: tensor, rank: 1, dtypes: int32, note: The adapter of each row. }
  weightAOptional:
    type: tensor
    optional: true
    rank: 4
    dtypes: float16
    note: The first factors, [adapters, layers, rank, features]. Without them x is used as it is.
  layerIdx: { type: int64, note: The layer whose factors are used. }
  scale: { type: double, note: Scales the update. }
  yOffset: { type: int64, note: The first column of y to update. }
  ySliceSize: { type: int64, note: How many columns to update. }
  out:
    type: tensor
    direction: out
    const: true
    rank: 2
    dtypes: float16
    contiguous: true
    note: The kernel never writes this and leaves the result in y, so pass y here too.
rules:
  - require: x.shape[0] === y.shape[0] && indices.numel === y.shape[0]
    message: x, y and indices have {x.shape[0]}, {y.shape[0]} and {indices.numel} rows, but must have the same number
    status: 561002
  - require: weightB.shape[2] <= y.shape[1]
    message: weightB gives {weightB.shape[2]} columns, but y has only {y.shape[1]}
    status: 561002
  - require: weightAOptional.shape === [weightB.shape[0], weightB.shape[1], weightB.shape[3], x.shape[1]]
    message: weightA has shape {weightAOptional.shape}, which does not fit x's {x.shape} and weightB's {weightB.shape}
    status: 561002
  - require: layerIdx < weightB.shape[1]
    message: layerIdx is {layerIdx}, but weightB has {weightB.shape[1]} layers
    status: 561002
  - require: yOffset < y.shape[1] && ySliceSize <= y.shape[1]
    message: yOffset is {yOffset} and ySliceSize is {ySliceSize}, but y has {y.shape[1]} columns
    status: 561002
example:
  y: float16[2, 16]
  x: float16[2, 16]
  weightB: float16[1, 1, 16, 16]
  indices: int32[2]
  weightAOptional: float16[1, 1, 16, 16]
  layerIdx: 0
  yOffset: 0
  ySliceSize: 16
