# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchNormReduce
summary: Sums the elements of each channel, and their squares.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x: { type: tensor, rank: 4, formats: NCHW, dtypes: floats }
  sum: { type: tensor, direction: out, formats: ND, dtypes: float32, shape: '[x.shape[1]]' }
  squareSum: { type: tensor, direction: out, formats: ND, dtypes: float32, shape: '[x.shape[1]]' }
rules:
  - use: statisticOfNothing(x, sum)
  - use: statisticOfNothing(x, squareSum)
  - { accept: x.empty || sum.empty || squareSum.empty, first: true }
changes:
  9.2.0-beta.2: { products: from-a2 }
