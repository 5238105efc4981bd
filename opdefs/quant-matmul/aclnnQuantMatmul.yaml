# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmul
deprecated: The vendor plans to remove it; use aclnnQuantMatmulV5.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x1: { type: tensor, rank: 2..3, formats: public, dtypes: int8 }
  x2: { type: tensor, rank: 2..3, formats: public, dtypes: int8 }
  bias: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  deqScale: float
  out: { type: tensor, direction: out, formats: public, dtypes: float16 }
