# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclSetTensorPlaceMent
summary: Says whether an input is in host or device memory.
library: op-executor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  desc: aclTensorDesc*
  memType: aclMemType
