# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclrtMemsetAsync
summary: Queues the filling of memory with one byte.
library: runtime
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
calledFrom: typescript
params:
  devPtr: { type: void*, length: maxCount }
  maxCount: size_t
  value: int32_t
  count: size_t
  stream: aclrtStream
