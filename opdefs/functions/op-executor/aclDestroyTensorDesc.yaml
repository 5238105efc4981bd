# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclDestroyTensorDesc
summary: Destroys a single op's descriptor.
library: op-executor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
returns: void
params:
  desc: const aclTensorDesc*
