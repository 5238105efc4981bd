# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: lastAxisGate
params:
  input: { type: tensor, rank: 2..8, dtypes: floats, note: Its last axis holds the gate and then the value. }
  out: { type: tensor, direction: out, defaultShape: 'gateHalfShape(input, -1)', dtype: input.dtype, contiguous: true }
rules:
  - { use: 'gateSplits(input, -1)', status: 561002 }
  - require: input.shape[-1] <= 1024
    status: 561002
    message: input has shape {input.shape}, but its last size must be at most 1024
  - require: prod(input.shape.slice(0, -1)) <= 200000
    status: 561002
    message: input has shape {input.shape}, but may have at most 200000 rows
    breaks: { input: 'float32[200001, 2]' }
example: { input: 'float32[2, 4]' }
