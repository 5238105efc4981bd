# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSquaredRelu
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  out: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: floats }
