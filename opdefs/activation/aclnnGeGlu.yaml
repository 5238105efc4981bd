# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGeGlu
summary: Multiplies the first half of a tensor by GELU of the second.
extends: geGlu
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  self: tensor
  dim: int64
  approximate: int64
  out: { type: tensor, direction: out }
  outGelu: { type: tensor, direction: out }
changes:
  8.1.RC1, 8.5.0: { products: [atlas-inference, atlas-a2, ascend-950] }
