# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: medianAlong
extends: reduceAxis
rename: { keepdim: keepDim }
params:
  self: { type: tensor, dtypes: [floats, integers] }
  dim: { type: int64, default: -1 }
  valuesOut: { type: tensor, direction: out, defaultShape: reduced, dtype: self.dtype }
  indicesOut: { type: tensor, direction: out, defaultShape: reduced, dtypes: int64 }
rules:
  - require: valuesOut.rank === reduced.length && indicesOut.rank === reduced.length
    message: valuesOut has shape {valuesOut.shape} and indicesOut has {indicesOut.shape}, but the results have {reduced}
  - use: sortsBfloat16(self, dim)
