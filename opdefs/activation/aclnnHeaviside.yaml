# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHeaviside
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  input: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  values: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: floats }
