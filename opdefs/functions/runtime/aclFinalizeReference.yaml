# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclFinalizeReference
summary: Gives up one initialization, and ends the use of ACL with the last.
library: runtime
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
optional: true
params:
  refCount: { type: uint64_t*, direction: out }
