# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulCompress
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: float16 }
  weight: { type: tensor, rank: 1, formats: public, dtypes: float16 }
  bias: { type: tensor, optional: true, rank: 2, formats: public, dtypes: float32 }
  compressIndex: { type: tensor, rank: 1, formats: public, dtypes: int8 }
  out: { type: tensor, direction: out, rank: 2, formats: public, dtypes: float16 }
