# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclrtGetDeviceCount
summary: Counts the devices.
library: runtime
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
calledFrom: typescript
params:
  count: { type: uint32_t*, direction: out }
