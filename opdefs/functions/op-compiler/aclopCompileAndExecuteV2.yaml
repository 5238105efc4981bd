# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclopCompileAndExecuteV2
summary: Compiles and queues a single op, and writes the true shapes of its outputs.
library: op-compiler
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  opType: const char*
  numInputs: int
  inputDesc: aclTensorDesc*[]
  inputs: aclDataBuffer*[]
  numOutputs: int
  outputDesc: aclTensorDesc*[]
  outputs: aclDataBuffer*[]
  attr: aclopAttr*
  engineType: aclopEngineType
  compileFlag: aclopCompileType
  opPath: const char*
  stream: aclrtStream
