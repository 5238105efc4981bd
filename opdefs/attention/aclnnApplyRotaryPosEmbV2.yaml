# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnApplyRotaryPosEmbV2
summary: Applies a rotary position embedding to a query and a key in place, with a choice of pairing.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-inference, from-a2]
extends: applyRotary
params:
  queryRef: { type: tensor, direction: inout }
  keyRef: { type: tensor, direction: inout, dtypes: { atlas-inference: floats, a2-a3: any, ascend-950: floats } }
  cos: { type: tensor, dtypes: { atlas-inference: floats, a2-a3: any, ascend-950: floats } }
  sin: { type: tensor, dtypes: { atlas-inference: floats, a2-a3: any, ascend-950: floats } }
  layout: int64
  rotaryMode:
    type: string
    const: false
    default: half
    values: [half, interleave, quarter]
    note: Which elements of a head rotate together.
rules:
  - use: oneOf(rotaryMode, ['half', 'interleave', 'quarter'])
unread:
  - '9.1.0 aclnnApplyRotaryPosEmbV2.md:193: the rank of queryRef'
  - '9.1.0 aclnnApplyRotaryPosEmbV2.md:216: the rank of keyRef'
  - '9.1.0 aclnnApplyRotaryPosEmbV2.md:239: the rank of cos'
  - '9.1.0 aclnnApplyRotaryPosEmbV2.md:266: the rank of sin'
