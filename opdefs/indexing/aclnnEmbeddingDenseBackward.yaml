# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnEmbeddingDenseBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  grad: { type: tensor, formats: public, dtypes: floats }
  indices: { type: tensor, formats: public, dtypes: [integers, float32, float16, float64, bool] }
  numWeights: uint64
  paddingIdx: uint64
  scaleGradByFreq: bool
  out: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: floats }
changes:
  8.1.RC1, 8.5.0:
    products: [atlas-training, atlas-a2, ascend-950]
    params:
      grad: { rank: 2..8 }
      indices: { rank: 1..8 }
