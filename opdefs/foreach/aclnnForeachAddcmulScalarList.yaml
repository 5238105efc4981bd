# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachAddcmulScalarList
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x1: { type: tensors, rank: 0..8, formats: public, dtypes: [floats, int32] }
  x2: { type: tensors, rank: 0..8, formats: public, dtypes: [floats, int32] }
  x3: { type: tensors, rank: 0..8, formats: public, dtypes: [floats, int32] }
  scalars: { type: tensor, rank: 0..8, formats: public, dtypes: [floats, int32] }
  out: { type: tensors, direction: out, rank: 0..8, formats: public, const: true, dtypes: [floats, int32] }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
