# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddLora
summary: Adds to each row of y, in place, the low-rank update that its index selects.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, atlas-a2]
params:
  y: { type: tensor, direction: inout, const: true, rank: 2, sizes: [Batch, Width], dtypes: float16, contiguous: true, note: The rows to add to. }
  x: { type: tensor, rank: 2, sizes: [Batch, Features], dtypes: float16, note: The input. }
  weightB: { type: tensor, rank: 4, sizes: [Adapters, Layers, Slice, Rank], dtypes: float16, note: The second factors. }
  indices: { type: tensor, rank: 1, sizes: [Batch], dtypes: int32, note: The adapter of each row. }
  weightAOptional:
    type: tensor
    optional: true
    rank: 4
    sizes: [Adapters, Layers, Rank, Features]
    dtypes: float16
    note: The first factors. Without them x is used as it is.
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
  - { use: sizes, status: 561002 }
  - { use: 'atMost(Slice, Width)', status: 561002 }
  - { use: 'atMost(layerIdx, Layers - 1)', status: 561002 }
  - { use: 'atMost(yOffset, Width - 1)', status: 561002 }
  - { use: 'atMost(ySliceSize, Width)', status: 561002 }
