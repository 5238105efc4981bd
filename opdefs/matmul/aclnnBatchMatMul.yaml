# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchMatMul
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 3, formats: public, dtypes: floats }
  mat2: { type: tensor, rank: 3, formats: public, dtypes: floats }
  out: { type: tensor, direction: out, rank: 3, formats: public, dtypes: floats }
  cubeMathType: int8
