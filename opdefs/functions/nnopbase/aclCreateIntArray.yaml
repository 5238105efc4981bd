# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclCreateIntArray
summary: Makes an argument that is a list of integers.
library: nnopbase
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
returns: aclIntArray*
params:
  value: const int64_t*
  size: uint64_t
