# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclCreateFloatArray
summary: Makes an argument that is a list of floats.
library: nnopbase
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
returns: aclFloatArray*
params:
  value: const float*
  size: uint64_t
