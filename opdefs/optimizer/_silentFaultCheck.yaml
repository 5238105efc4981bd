# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: silentFaultCheck
params:
  val: { type: tensor, dtypes: floats, note: This step's measure of the gradient. }
  inputGradRef: { type: tensor, direction: inout, dtypes: floats, note: The gradient that is watched. }
  stepRef: { type: tensor, direction: inout, rank: 1, dtypes: int64, note: The step count. }
  cThreshL1: { type: float, default: 1000000, note: The threshold for a fault. }
  cThreshL2: { type: float, default: 10000, note: The threshold for a warning. }
  npuAsdDetect: { type: int32, note: 'The level of detection, from 1 to 3.' }
  result:
    type: tensor
    direction: out
    defaultDtype: int32
    defaultShape: '[1]'
    note: Whether a fault was found, and of which level.
