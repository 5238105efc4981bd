# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSilentCheckV2
releases: [8.1.RC1, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  val: { type: tensor, rank: 1, formats: public, dtypes: floats }
  max: { type: tensor, rank: 1, formats: public, dtypes: floats }
  avgRef: { type: tensor, direction: inout, rank: 1, formats: public, dtypes: floats }
  inputGradRef: { type: tensor, direction: inout, formats: public, dtypes: floats }
  stepRef: { type: tensor, direction: inout, formats: public, dtypes: int64 }
  dstSize: { type: ints, const: false }
  dstStride: { type: ints, const: false }
  dstOffset: { type: ints, const: false }
  cThreshL1: float
  cThreshL2: float
  beta1: float
  npuAsdDetect: int32
  result: { type: tensor, direction: out, formats: public, dtypes: int32 }
unread:
  - '9.1.0 aclnnSilentCheckV2.md:127: the rank of stepRef'
