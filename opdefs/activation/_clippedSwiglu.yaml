# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: clippedSwiglu
params:
  groupIndexOptional:
    type: tensor
    optional: true
    rank: 1
    dtypes: int64
    note: Rows in each group; rows past their sum are skipped.
  alpha: { type: double, default: 1.702, note: Scales the gate inside the sigmoid. }
  limit: { type: double, default: 7, note: Caps the gate from above and the value on both sides. }
  bias: { type: double, default: 1, note: Added to the clamped value. }
  interleaved: { type: bool, default: true, note: 'Whether gate and value alternate, or each fill one half.' }
rules:
  - { use: positive(limit), status: 561002 }
