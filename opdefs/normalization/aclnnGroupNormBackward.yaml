# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupNormBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOut: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  input: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  mean: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  rstd: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  gamma: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  N: int64
  C: int64
  HxW: int64
  group: int64
  outputMask: bools
  gradInput: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: floats }
  gradGammaOut: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: floats }
  gradBetaOut: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: floats }
changes:
  8.1.RC1, 8.5.0:
    products: [atlas-training, atlas-a2, ascend-950]
    params:
      gradBetaOut: { rank: 2 }
  9.0.0:
    params:
      gradBetaOut: { rank: 2 }
