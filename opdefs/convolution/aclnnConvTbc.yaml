# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnConvTbc
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, rank: 3, formats: public, dtypes: [floats, hifloat8] }
  weight: { type: tensor, rank: 3, formats: public, dtypes: [floats, hifloat8] }
  bias: { type: tensor, rank: 1, formats: public, dtypes: floats }
  pad: { type: int64, const: true }
  output: { type: tensor, direction: out, rank: 3, formats: public, dtypes: [floats, hifloat8] }
  cubeMathType: int8
