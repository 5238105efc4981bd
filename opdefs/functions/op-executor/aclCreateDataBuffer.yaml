# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclCreateDataBuffer
summary: Wraps an address and a size for a single op.
library: op-executor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
returns: aclDataBuffer*
params:
  data: void*
  size: size_t
