# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMultiScaleDeformableAttnFunction
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, a2-a3]
params:
  value: { type: tensor, rank: 4, formats: public, dtypes: floats }
  spatialShape: { type: tensor, rank: 2, formats: public, dtypes: indices }
  levelStartIndex: { type: tensor, rank: 1, formats: public, dtypes: indices }
  location: { type: tensor, rank: 6, formats: public, dtypes: floats }
  attnWeight: { type: tensor, rank: 5, formats: public, dtypes: floats }
  output: { type: tensor, direction: out, rank: 3, formats: public, dtypes: floats }
changes:
  9.2.0-beta.2: { products: [atlas-inference, from-a2] }
