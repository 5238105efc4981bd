# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCoalesceSparse
summary: Sums the values of a sparse COO tensor that share a coordinate.
releases: [9.0.0]
products: a2-a3
params:
  uniqueLen: { type: tensor, rank: 1.., dtypes: indices, note: Has one item for each distinct coordinate. }
  uniqueIndices: { type: tensor, dtypes: indices, note: 'For each entry, the number of its distinct coordinate.' }
  indices: { type: tensor, rank: 2, dtypes: indices, note: 'The coordinates, one row for each entry.' }
  values: { type: tensor, rank: 1..8, dtypes: [float16, float32, int32] }
  newIndicesOut:
    type: tensor
    direction: out
    const: true
    dtypes: indices
    defaultShape: '[uniqueLen.shape[0], indices.shape[1]]'
    defaultDtype: indices.dtype
    contiguous: true
  newValuesOut:
    type: tensor
    direction: out
    const: true
    rank: 0..8
    dtypes: [float16, float32, int32]
    defaultShape: withSize(values.shape, 0, uniqueLen.shape[0])
    defaultDtype: values.dtype
    contiguous: true
