# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnChamferDistanceBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  xyz1: { type: tensor, rank: 3, formats: public, dtypes: [float32, float16] }
  xyz2: { type: tensor, rank: 3, formats: public, dtypes: [float32, float16] }
  idx1: { type: tensor, rank: 2, formats: public, dtypes: int32 }
  idx2: { type: tensor, rank: 2, formats: public, dtypes: int32 }
  gradDist1: { type: tensor, rank: 2, formats: public, dtypes: [float32, float16] }
  gradDist2: { type: tensor, rank: 2, formats: public, dtypes: [float32, float16] }
  gradXyz1: { type: tensor, direction: out, rank: 3, formats: public, dtypes: [float32, float16] }
  gradXyz2: { type: tensor, direction: out, rank: 3, formats: public, dtypes: [float32, float16] }
changes:
  9.2.0-beta.2: { products: from-a2 }
