# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclrtCreateEventExWithFlag
summary: Makes an event that can be recorded again and again.
library: runtime
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  event: { type: aclrtEvent*, direction: out }
  flag: uint32_t
