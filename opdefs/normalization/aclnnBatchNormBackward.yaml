# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchNormBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOut: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  input: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  weight: { type: tensor, rank: 1, formats: public, dtypes: floats }
  runningMean: { type: tensor, rank: 1, formats: public, dtypes: floats }
  runningVar: { type: tensor, rank: 1, formats: public, dtypes: floats }
  saveMean: { type: tensor, rank: 1, formats: public, dtypes: floats }
  saveInvstd: { type: tensor, rank: 1, formats: public, dtypes: floats }
  training: bool
  eps: double
  outputMask: bools
  gradInput: { type: tensor, direction: out, optional: true, rank: 2..8, formats: public, dtypes: floats }
  gradWeight: { type: tensor, direction: out, optional: true, rank: 1, formats: public, dtypes: floats }
  gradBias: { type: tensor, direction: out, optional: true, rank: 1, formats: public, dtypes: floats }
