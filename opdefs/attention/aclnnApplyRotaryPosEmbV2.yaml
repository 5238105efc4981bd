# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnApplyRotaryPosEmbV2
summary: Applies a rotary position embedding to a query and a key in place, with a choice of pairing.
releases: [8.5.0.alpha001]
products: a2-a3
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
    note: Which elements of a head rotate together.
rules:
  - use: oneOf(rotaryMode, ['half', 'interleave', 'quarter'])
