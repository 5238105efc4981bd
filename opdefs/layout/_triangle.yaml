# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: triangle
params:
  self: { type: tensor, dtypes: { all: [reals, unsigned, bool], ascend-950: [+complex32, +complex64] } }
  diagonal: { type: int64, default: 0, note: How far above the main diagonal the edge lies; negative for below. }
  out: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
rules:
  - use: sameFormat(out, self)
