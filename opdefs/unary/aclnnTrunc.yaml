# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTrunc
summary: Rounds each element towards zero.
extends: unaryKeepingDtype
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: { all: [floats], ascend-950: [+int8, +uint8, +int32] } }
  out: { type: tensor, direction: out }
