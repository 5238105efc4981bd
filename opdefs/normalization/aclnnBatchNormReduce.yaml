# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchNormReduce
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x: { type: tensor, rank: 4, formats: NCHW, dtypes: floats }
  sum: { type: tensor, direction: out, rank: 1, formats: public, dtypes: float32 }
  squareSum: { type: tensor, direction: out, rank: 1, formats: public, dtypes: float32 }
changes:
  9.2.0-beta.2: { products: from-a2 }
