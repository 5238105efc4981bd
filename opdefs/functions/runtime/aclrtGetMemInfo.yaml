# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclrtGetMemInfo
summary: Gives the free and total bytes of one kind of device memory.
library: runtime
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
calledFrom: typescript
onDevice: true
params:
  attr: aclrtMemAttr
  free: { type: size_t*, direction: out }
  total: { type: size_t*, direction: out }
