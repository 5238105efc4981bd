# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceSelu
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  selfRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: [floats, int8, int32] }
