# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLayerNormBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOut: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  input: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  normalizedShape: ints
  mean: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  rstd: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  weightOptional: { type: tensor, optional: true, rank: 1..8, formats: public, dtypes: floats }
  biasOptional: { type: tensor, optional: true, rank: 1..8, formats: public, dtypes: floats }
  outputMask: bools
  gradInputOut: { type: tensor, direction: out, optional: true, rank: 1..8, formats: public, dtypes: floats }
  gradWeightOut: { type: tensor, direction: out, optional: true, rank: 1..8, formats: public, dtypes: floats }
  gradBiasOut: { type: tensor, direction: out, optional: true, rank: 1..8, formats: public, dtypes: floats }
