# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclrtEventElapsedTime
summary: Gives the milliseconds between two events of one stream.
library: runtime
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
calledFrom: typescript
params:
  ms: { type: float*, direction: out }
  startEvent: aclrtEvent
  endEvent: aclrtEvent
