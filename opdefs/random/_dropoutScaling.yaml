# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: dropoutScaling
params:
  input: { type: tensor, rank: 0..8, dtypes: floats }
  out: { type: tensor, direction: out, shape: input.shape, defaultDtype: input.dtype }
rules:
  - use: holds(out, input.dtype)
