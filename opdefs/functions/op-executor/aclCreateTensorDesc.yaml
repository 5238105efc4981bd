# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclCreateTensorDesc
summary: Describes an input or output of a single op.
library: op-executor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
returns: aclTensorDesc*
params:
  dataType: aclDataType
  numDims: int
  dims: const int64_t*
  format: aclFormat
