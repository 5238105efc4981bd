# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGeGluV3
summary: Multiplies one half of a tensor by GELU of the other.
extends: geGlu
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  self: tensor
  dim: int64
  approximate: int64
  activateLeft: { type: bool, default: false, note: Whether GELU takes the first half. }
  out: { type: tensor, direction: out }
  outGelu: { type: tensor, direction: out }
changes:
  8.1.RC1, 8.5.0: { products: [atlas-inference, atlas-a2, ascend-950] }
