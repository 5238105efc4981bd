# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceLog
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  selfRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: [floats, complexes, float64] }
