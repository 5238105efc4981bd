# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclrtStreamQuery
summary: Tells whether a stream's work has ended.
library: runtime
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
optional: true
params:
  stream: aclrtStream
  status: { type: aclrtStreamStatus*, direction: out }
