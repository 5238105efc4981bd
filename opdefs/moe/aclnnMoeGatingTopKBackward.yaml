# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeGatingTopKBackward
releases: [9.1.0]
products: a2-a3
params:
  xNorm: { type: tensor, rank: 2, formats: public, dtypes: float32 }
  gradY: { type: tensor, rank: 2, formats: public, dtypes: floats }
  expertIdx: { type: tensor, rank: 2, formats: public, dtypes: int32, shape: gradY.shape, sizes: [M, K] }
  renorm: int64
  normType: int64
  routedScalingFactor: double
  eps: double
  out:
    type: tensor
    direction: out
    rank: 2
    formats: public
    const: true
    dtypes: floats
    shape: xNorm.shape
    dtype: xNorm.dtype
    contiguous: true
unread:
  - '9.1.0 aclnnMoeGatingTopKBackward.md:248: error conditions that are not rules yet'
