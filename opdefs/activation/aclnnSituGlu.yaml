# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSituGlu
summary: Multiplies one half of a tensor by beta * tanh(gate / beta) * sigmoid(gate) of the other.
extends: [gate, situ]
without: ['axis(dim, x)', 'gateSplits(x, dim)']
releases: [9.2.0-beta.2]
products: from-a2
params:
  x: tensor
  dim: int64
  beta: double
  linearBeta: double
  activateLeft: bool
  out: { type: tensor, direction: out, const: true, shape: 'gateHalfShape(x, dim)' }
rules:
  - { use: 'axis(dim, x)', id: inRange }
  - { use: 'gateSplits(x, dim)', id: even }
