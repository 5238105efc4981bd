# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTransformBiasRescaleQkv
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  qkv: { type: tensor, rank: 3, formats: public, dtypes: floats }
  qkvBias: { type: tensor, rank: 1, formats: public, dtypes: floats }
  numHeads: int64
  qOut: { type: tensor, direction: out, rank: 4, formats: public, const: true, dtypes: floats }
  kOut: { type: tensor, direction: out, rank: 4, formats: public, const: true, dtypes: floats }
  vOut: { type: tensor, direction: out, rank: 4, formats: public, const: true, dtypes: floats }
