# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTransQuantParamV2
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  scale: { type: tensor, rank: 1..2, formats: public, dtypes: float32 }
  offset: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: float32 }
  out: { type: tensor, direction: out, rank: 1..2, formats: public, const: true, dtypes: [int64, uint64] }
