# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclopCompile
summary: Compiles and loads a single op's model.
library: op-compiler
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  opType: const char*
  numInputs: int
  inputDesc: const aclTensorDesc* const[]
  numOutputs: int
  outputDesc: const aclTensorDesc* const[]
  attr: const aclopAttr*
  engineType: aclopEngineType
  compileFlag: aclopCompileType
  opPath: const char*
