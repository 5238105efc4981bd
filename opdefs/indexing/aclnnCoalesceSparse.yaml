# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCoalesceSparse
releases: [9.0.0]
products: a2-a3
params:
  uniqueLen: { type: tensor, rank: 1, formats: public, dtypes: indices }
  uniqueIndices: { type: tensor, rank: 1, formats: public, dtypes: indices }
  indices: { type: tensor, rank: 2, formats: public, dtypes: indices }
  values: { type: tensor, rank: 1..8, formats: public, dtypes: [float32, float16, int32] }
  newIndicesOut: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: indices }
  newValuesOut:
    type: tensor
    direction: out
    rank: 1..8
    formats: public
    const: true
    dtypes: [float32, float16, int32]
