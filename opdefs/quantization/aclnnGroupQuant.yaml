# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupQuant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: floats }
  scale: { type: tensor, rank: 2, formats: public, dtypes: floats }
  groupIndex: { type: tensor, rank: 1, formats: public, dtypes: indices }
  offsetOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  dstType: int32
  y: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [int8, int32, int4] }
