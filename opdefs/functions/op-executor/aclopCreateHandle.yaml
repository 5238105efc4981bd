# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclopCreateHandle
summary: Matches a call with its model, once.
library: op-executor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  opType: const char*
  numInputs: int
  inputDesc: const aclTensorDesc* const[]
  numOutputs: int
  outputDesc: const aclTensorDesc* const[]
  opAttr: const aclopAttr*
  handle: { type: aclopHandle**, direction: out }
