# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclrtQueryEventStatus
summary: Tells whether the work before an event has ended.
library: runtime
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
calledFrom: typescript
params:
  event: aclrtEvent
  status: { type: aclrtEventRecordedStatus*, direction: out }
