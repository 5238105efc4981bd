# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclrtGetVersion
summary: Gives the version of the C interface.
library: runtime
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
calledFrom: typescript
params:
  majorVersion: { type: int32_t*, direction: out }
  minorVersion: { type: int32_t*, direction: out }
  patchVersion: { type: int32_t*, direction: out }
