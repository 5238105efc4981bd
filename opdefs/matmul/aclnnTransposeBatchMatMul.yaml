# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTransposeBatchMatMul
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x1: { type: tensor, rank: 3, formats: public, dtypes: floats }
  x2: { type: tensor, rank: 3, formats: public, dtypes: floats }
  bias: { type: tensor, optional: true, dtypes: floats }
  scale: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [int64, uint64] }
  permX1: ints
  permX2: ints
  permY: ints
  cubeMathType: int8
  batchSplitFactor: { type: int32, const: true }
  out: { type: tensor, direction: out, rank: 3, formats: public, dtypes: [floats, int8] }
