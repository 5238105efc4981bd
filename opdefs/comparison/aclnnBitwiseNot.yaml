# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBitwiseNot
summary: Inverts the bits of each integer, or negates each boolean.
extends: unaryKeepingDtype
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: bitXorDtypes, formats: public, nullStatus: 561103 }
  out: { type: tensor, direction: out, formats: public, nullStatus: 561103 }
