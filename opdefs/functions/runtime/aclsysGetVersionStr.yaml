# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclsysGetVersionStr
summary: Gives the version of the installed package of that name.
library: runtime
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
optional: true
calledFrom: typescript
params:
  pkgName: char*
  versionStr: { type: char*, direction: out, capacity: 128 }
