# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchNorm
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  input: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  weight: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  bias: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  runningMean: { type: tensor, direction: inout, optional: true, rank: 1, formats: public, dtypes: floats }
  runningVar: { type: tensor, direction: inout, optional: true, rank: 1, formats: public, dtypes: floats }
  training: bool
  momentum: double
  eps: double
  output: { type: tensor, direction: out, rank: 2..8, formats: public, dtypes: floats }
  saveMean: { type: tensor, direction: out, rank: 1, formats: public, dtypes: floats }
  saveInvstd: { type: tensor, direction: out, rank: 1, formats: public, dtypes: floats }
