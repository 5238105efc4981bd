# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: dropout
extends: [dropoutScaling, seeded]
params:
  p: { type: double, default: 0.5, note: The probability of zeroing an element. }
  maskOut:
    type: tensor
    direction: out
    dtypes: uint8
    defaultShape: '[dropoutMaskBytes(input.numel)]'
    note: 'One bit for each element, set where it is kept.'
rules:
  - use: randomProbability(p)
  - use: dropoutMaskFor(maskOut, input.numel)
