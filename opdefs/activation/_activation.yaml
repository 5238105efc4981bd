# yaml-language-server: $schema=../opdef.schema.json
format: 1
# The result is like the input.
family: activation
params:
  self: { type: tensor, rank: 0..8, dtypes: floats }
  out: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
