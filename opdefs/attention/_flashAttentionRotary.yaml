# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionRotary
params:
  queryRope: { type: tensor, note: The part of each query head that carries the rotary embedding. }
  keyRope: { type: tensor, note: The part of each key head that carries the rotary embedding. }
rules:
  - { use: 'attentionPair(queryRope, keyRope)', status: 161001 }
