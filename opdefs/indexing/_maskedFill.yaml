# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: maskedFill
params:
  selfRef: { type: tensor, direction: inout, rank: 0..8, dtypes: [floats, int8, indices, bool] }
  mask: { type: tensor, rank: 0..8, dtypes: bool, note: Broadcast to the shape of selfRef. }
