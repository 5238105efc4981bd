# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchMatmulQuant
deprecated: The vendor plans to remove it.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x1: { type: tensor, rank: 2, dtypes: float16 }
  x2: { type: tensor, rank: 2, dtypes: float16 }
  quantParam: { type: tensor, rank: 1, formats: NC1HWC0, dtypes: uint64 }
  bias: { type: tensor, optional: true, rank: 1, dtypes: float16 }
  transposeX1: bool
  transposeX2: bool
  out: { type: tensor, direction: out, formats: public, dtypes: int8 }
