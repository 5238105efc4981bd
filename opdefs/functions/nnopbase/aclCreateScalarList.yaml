# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclCreateScalarList
summary: Makes a list of scalars, which then owns them.
library: nnopbase
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
returns: aclScalarList*
params:
  value: const aclScalar* const*
  size: uint64_t
