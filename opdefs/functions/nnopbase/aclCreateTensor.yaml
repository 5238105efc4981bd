# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclCreateTensor
summary: Describes a view of device memory to an op.
library: nnopbase
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
returns: aclTensor*
params:
  viewDims: const int64_t*
  viewDimsNum: uint64_t
  dataType: aclDataType
  stride: const int64_t*
  offset: int64_t
  format: aclFormat
  storageDims: const int64_t*
  storageDimsNum: uint64_t
  tensorData: void*
