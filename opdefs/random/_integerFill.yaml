# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: integerFill
params:
  selfRef: { type: tensor, direction: inout, writeOnly: true, nullStatus: 561103, rank: 0..8, dtypes: [reals, bfloat16, bool, complexes] }
