# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearest1dV2
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 3, formats: NCL, dtypes: [floats, uint8, float64] }
  outputSize: ints
  scaleL: float
  out: { type: tensor, direction: out, rank: 3, formats: NCL, dtypes: [floats, uint8, float64] }
