# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: median
let: { skipsEmptyOutput: 'true' }
params:
  self: { type: tensor, rank: 0..8, dtypes: [floats, integers] }
  valuesOut: { type: tensor, direction: out, rank: 0..8, defaultShape: [], dtype: self.dtype }
rules:
  - use: sortsBfloat16(self, -1)
  - accept: self.empty || (skipsEmptyOutput && valuesOut.empty)
  - use: resultShaped(valuesOut, [])
