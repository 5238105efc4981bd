# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRepeatInterleaveGrad
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  yGrad: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  repeats: { type: tensor, rank: 0..1, formats: public, dtypes: indices }
  axis: int64
  out: { type: tensor, direction: out, formats: public, const: true, dtypes: floats }
