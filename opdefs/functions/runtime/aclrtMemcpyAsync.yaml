# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclrtMemcpyAsync
summary: Queues a copy.
library: runtime
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  dst: void*
  destMax: size_t
  src: const void*
  count: size_t
  kind: aclrtMemcpyKind
  stream: aclrtStream
