# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSparse4to2QuantMatmulWeightNz
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: int8 }
  sparseWeight: { type: tensor, rank: 2, formats: FRACTAL_NZ, dtypes: int8 }
  index: { type: tensor, rank: 4, formats: public, dtypes: uint8 }
  xScale: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  sparseWeightScale: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  biasOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: bfloat16 }
  out: { type: tensor, direction: out, rank: 2, formats: public, dtypes: bfloat16 }
