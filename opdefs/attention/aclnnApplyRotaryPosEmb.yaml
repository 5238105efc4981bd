# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnApplyRotaryPosEmb
releases: [8.1.RC1, 8.5.0.alpha001]
products: a2-a3
params:
  queryRef: { type: tensor, direction: inout, rank: 4, formats: public, dtypes: floats }
  keyRef: { type: tensor, direction: inout, rank: 4, formats: public, dtypes: floats }
  cos: { type: tensor, rank: 4, formats: public, dtypes: floats }
  sin: { type: tensor, rank: 4, formats: public, dtypes: floats }
  layout: int64
