# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeGatingTopK
releases: [8.5.0.alpha001]
products: a2-a3
params:
  x: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  biasOptional: { type: tensor, optional: true, rank: 0..8, formats: public, dtypes: floats }
  k: int64
  kGroup: int64
  groupCount: int64
  groupSelectMode: int64
  renorm: int64
  normType: int64
  outFlag: bool
  routedScalingFactor: double
  eps: double
  yOut: { type: tensor, direction: out, rank: 0..8, formats: public, const: true, dtypes: floats }
  expertIdxOut: { type: tensor, direction: out, rank: 0..8, formats: public, const: true, dtypes: int32 }
  outOut: { type: tensor, direction: out, rank: 0..8, formats: public, const: true, dtypes: float32 }
