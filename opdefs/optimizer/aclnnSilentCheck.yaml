# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSilentCheck
releases: [8.1.RC1, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  val: { type: tensor, rank: 0, formats: public, dtypes: floats }
  inputGradRef: { type: tensor, direction: inout, formats: public, dtypes: floats }
  sfdaRef: { type: tensor, direction: inout, rank: 3, formats: public, dtypes: float32 }
  stepRef: { type: tensor, direction: inout, formats: public, dtypes: int64 }
  cMinSteps: { type: int32, const: true }
  cThreshL1: { type: float, const: true }
  cCoeffL1: { type: float, const: true }
  cThreshL2: { type: float, const: true }
  cCoeffL2: { type: float, const: true }
  npuAsdDetect: { type: int32, const: true }
  result: { type: tensor, direction: out, rank: 1, formats: public, dtypes: int32 }
