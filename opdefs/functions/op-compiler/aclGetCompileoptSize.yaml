# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclGetCompileoptSize
summary: Gives the length of a compile option's value.
library: op-compiler
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
optional: true
returns: size_t
params:
  opt: aclCompileOpt
