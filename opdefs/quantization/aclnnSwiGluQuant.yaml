# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwiGluQuant
summary: Applies SwiGLU to the halves of the last axis, and quantizes the result to int8.
extends: swiGluQuant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: tensor
  smoothScalesOptional: { type: tensor, optional: true }
  offsetsOptional: { type: tensor, optional: true }
  groupIndexOptional: { type: tensor, optional: true }
  activateLeft: bool
  quantModeOptional: { type: string, optional: true, const: false }
  yOut: { type: tensor, direction: out, const: true }
  scaleOut: { type: tensor, direction: out, const: true }
