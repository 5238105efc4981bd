# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSilentCheck
summary: Watches a gradient for the sudden jumps that betray silent data corruption.
extends: silentFaultCheck
releases: [8.1.RC1, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  val: { type: tensor, rank: 0 }
  inputGradRef: { type: tensor, direction: inout }
  sfdaRef:
    type: tensor
    direction: inout
    dtypes: float32
    shape: '[3]'
    note: The previous, smallest and largest val.
  stepRef: { type: tensor, direction: inout, shape: '[1]' }
  cMinSteps: { type: int32, const: true, default: 7, note: The steps that pass before jumps count. }
  cThreshL1: { type: float, const: true }
  cCoeffL1: { type: float, const: true, default: 100000, note: The jump that is a fault. }
  cThreshL2: { type: float, const: true }
  cCoeffL2: { type: float, const: true, default: 5000, note: The jump that is a warning. }
  npuAsdDetect: { type: int32, const: true }
  result: { type: tensor, direction: out }
rules:
  - accept: inputGradRef.empty
  - use: receives(result, [1], int32)
