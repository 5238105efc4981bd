# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaLayerNormBackward
releases: [9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  gradOut: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  input: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  normalizedShape: ints
  rstd: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  mean: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  scale: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  shift: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  weightOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  biasOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  gradInputOut: { type: tensor, direction: out, optional: true, rank: 2..8, formats: public, dtypes: floats }
  gradScaleOut: { type: tensor, direction: out, optional: true, rank: 1..8, formats: public, dtypes: floats }
  gradShiftOut: { type: tensor, direction: out, optional: true, rank: 1..8, formats: public, dtypes: floats }
  gradWeightOut: { type: tensor, direction: out, optional: true, rank: 1, formats: public, dtypes: floats }
  gradBiasOut: { type: tensor, direction: out, optional: true, rank: 1, formats: public, dtypes: floats }
