# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: normal
extends: seeded
params:
  out: { type: tensor, direction: out, rank: 0..8, dtypes: [floats, float64] }
