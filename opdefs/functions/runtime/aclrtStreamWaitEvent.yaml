# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclrtStreamWaitEvent
summary: Makes a stream's later work wait for an event.
library: runtime
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  stream: aclrtStream
  event: aclrtEvent
