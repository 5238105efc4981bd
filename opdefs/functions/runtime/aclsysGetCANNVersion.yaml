# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclsysGetCANNVersion
summary: Gives an installed package's version, whole and in parts.
library: runtime
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
optional: true
calledFrom: typescript
params:
  name: aclCANNPackageName
  version: { type: aclCANNPackageVersion*, direction: out }
