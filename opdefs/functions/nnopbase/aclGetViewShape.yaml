# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclGetViewShape
summary: Gives a descriptor's shape, in an array that the caller deletes.
library: nnopbase
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  tensor: const aclTensor*
  viewDims: { type: int64_t**, direction: out }
  viewDimsNum: { type: uint64_t*, direction: out }
