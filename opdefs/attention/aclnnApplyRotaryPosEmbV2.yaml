# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnApplyRotaryPosEmbV2
summary: Applies a rotary position embedding to a query and a key in place, with a choice of pairing.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-inference, from-a2]
extends: applyRotary
params:
  queryRef: { type: tensor, direction: inout }
  keyRef: { type: tensor, direction: inout }
  cos: tensor
  sin: tensor
  layout: int64
  rotaryMode:
    type: string
    const: false
    default: half
    values: [half, interleave, quarter]
    note: Which elements of a head rotate together. Only Ascend 950 reads it; the others rotate halves.
rules:
  - { use: "oneOf(rotaryMode, ['half', 'interleave', 'quarter'])", status: 561002, products: ascend-950 }
  - require: D % 4 === 0
    when: rotaryMode === 'quarter'
    products: ascend-950
    status: 561002
    message: the heads have size {D}, which cannot be split into quarters
    breaks: { $product: ascend-950, rotaryMode: quarter, queryRef: 'float16[1, 2, 1, 130]' }
