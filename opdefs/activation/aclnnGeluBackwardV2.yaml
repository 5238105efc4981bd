# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGeluBackwardV2
summary: Computes the gradient of geluV2.
extends: geluGrad
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: { type: tensor, rank: any }
  self: { type: tensor, rank: any }
  approximate: { type: string, const: false, values: [none, tanh], default: none }
  gradInput: { type: tensor, direction: out, dtype: promoted }
rules:
  - use: oneOf(approximate, ['none', 'tanh'])
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, atlas-inference, a2-a3] }
