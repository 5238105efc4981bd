# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclopInferShape
summary: Writes the shapes of a single op's outputs into their descriptors.
library: op-executor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  opType: const char*
  numInputs: int
  inputDesc: aclTensorDesc*[]
  inputs: aclDataBuffer*[]
  numOutputs: int
  outputDesc: aclTensorDesc*[]
  attr: aclopAttr*
