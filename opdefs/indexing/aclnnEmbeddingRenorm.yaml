# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnEmbeddingRenorm
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  selfRef: { type: tensor, direction: inout, rank: 2, formats: public, dtypes: floats }
  indices: { type: tensor, rank: 0..8, formats: public, dtypes: indices }
  maxNorm: double
  normType: double
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    products: all
    params:
      selfRef: { dtypes: { atlas-200i-a2: [+bfloat16] } }
