# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTfScatterAdd
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  varRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: [floats, int8, int32, uint8] }
  indices: { type: tensor, rank: 1..8, formats: public, dtypes: indices }
  updates: { type: tensor, rank: 1..8, formats: public, dtypes: [floats, int8, int32, uint8] }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
