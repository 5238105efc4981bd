# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSilentCheckV2
summary: Watches a gradient against its running mean, to detect silent data corruption.
extends: silentFaultCheck
releases: [8.1.RC1, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  val: { type: tensor, rank: 1, contiguous: true }
  max: { type: tensor, rank: 1, dtypes: floats, contiguous: true, note: This step's largest value. }
  avgRef: { type: tensor, direction: inout, rank: 1, dtypes: floats, contiguous: true, note: The running mean of val. }
  inputGradRef: { type: tensor, direction: inout, contiguous: true }
  stepRef: { type: tensor, direction: inout, contiguous: true }
  dstSize: { type: ints, const: false, note: The shape of the gradient. }
  dstStride: { type: ints, const: false, note: Its strides. }
  dstOffset: { type: ints, const: false, note: Its offset. }
  cThreshL1: float
  cThreshL2: float
  beta1: { type: float, default: 0.99, note: The decay of the running mean. }
  npuAsdDetect: int32
  result: { type: tensor, direction: out }
rules:
  - require: cThreshL1 > cThreshL2
    message: cThreshL1 is {cThreshL1}, but must be above cThreshL2, which is {cThreshL2}
  - use: between(beta1, 0, 1)
  - accept: val.empty || max.empty || avgRef.empty || inputGradRef.empty || stepRef.empty
  - use: receives(result, [1], int32)
