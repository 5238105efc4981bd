# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnXlog1py
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  y: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  z: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: floats }
