# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRoundDecimals
summary: Rounds each element to a number of decimal places, with ties to even.
extends: aclnnRound
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: tensor
  decimals:
    type: int64
    default: 0
    note: How many places to keep; a negative number rounds to tens, hundreds and so on.
  out: { type: tensor, direction: out }
