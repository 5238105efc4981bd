# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGeluMul
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  approximateOptional: { type: string, optional: true, const: false }
  out: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: floats }
