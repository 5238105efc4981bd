# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchNormGatherStatsWithCounts
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  input: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  mean: { type: tensor, rank: 2, formats: public, dtypes: floats }
  invstd: { type: tensor, rank: 2, formats: public, dtypes: floats }
  runningMean: { type: tensor, direction: inout, optional: true, rank: 1, formats: public, dtypes: floats }
  runningVar: { type: tensor, direction: inout, optional: true, rank: 1, formats: public, dtypes: floats }
  momentum: double
  eps: double
  counts: { type: tensor, rank: 1, formats: public, dtypes: floats }
  meanAll: { type: tensor, direction: out, rank: 1, formats: public, dtypes: floats }
  invstdAll: { type: tensor, direction: out, rank: 1, formats: public, dtypes: floats }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, a2-a3] }
