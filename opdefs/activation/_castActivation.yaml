# yaml-language-server: $schema=../opdef.schema.json
format: 1
# The result is cast to the output's dtype.
family: castActivation
params:
  self: { type: tensor, rank: 0..8, dtypes: floats }
  out: { type: tensor, direction: out, shape: self.shape, defaultDtype: self.dtype }
