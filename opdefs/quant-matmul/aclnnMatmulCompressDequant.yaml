# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulCompressDequant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
params:
  x1: { type: tensor, rank: 2, formats: public, dtypes: int8 }
  x2: { type: tensor, rank: 1, formats: public, dtypes: int8 }
  compressIndex: { type: tensor, rank: 1, formats: public, dtypes: int8 }
  bias: { type: tensor, rank: 2, formats: public, dtypes: int8 }
  deqScale: { type: tensor, rank: 2, formats: public, dtypes: uint64 }
  offsetW: { type: tensor, optional: true, dtypes: int8 }
  offsetX: int
  compressInfo: ints
  out: { type: tensor, direction: out, rank: 2, formats: public, dtypes: float16 }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      bias: { optional: true }
