# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: interleave
params:
  self: { type: tensor, rank: 0..8, dtypes: { all: [floats, integers, bool], ascend-950: [+unsigned] } }
  outputSize: { type: int64, note: The length of the result along the repeated axis. }
  out: { type: tensor, direction: out, defaultShape: repeated, dtype: self.dtype }
