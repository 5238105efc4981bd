# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGeluMul
summary: Multiplies GELU of the first half of the last axis by the second half.
extends: lastAxisGate
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: tensor
  approximateOptional:
    type: string
    const: false
    optional: true
    values: [none, tanh]
    note: How GELU is approximated; none if left out.
  out: { type: tensor, direction: out, const: true }
rules:
  - { use: "oneOf(approximateOptional, ['none', 'tanh'])", status: 561002 }
