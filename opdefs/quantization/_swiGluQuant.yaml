# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: swiGluQuant
params:
  x: { type: tensor, dtypes: floats, rank: 2.. }
  smoothScalesOptional:
    type: tensor
    dtypes: float32
    rank: 1..2
    note: 'Multiplies the activation: one value or one row for each group.'
  offsetsOptional: { type: tensor, dtypes: float32, note: 'The offsets of static quantization, shaped like the scales.' }
  groupIndexOptional: { type: tensor, dtypes: int32, rank: 1, note: The row at which each group ends. }
  activateLeft: { type: bool, default: false, note: 'Whether the first half is activated, or the second.' }
  quantModeOptional: { type: string, default: dynamic, values: [static, dynamic] }
  yOut: { type: tensor, direction: out, dtypes: int8, shape: 'gateHalfShape(x, -1)', contiguous: true }
  scaleOut: { type: tensor, direction: out, dtypes: float32, shape: 'x.shape.slice(0, -1)', contiguous: true }
rules:
  - use: quantLastAxisDivides(x, 2)
  - use: atMost(x.shape[-1], 8192)
  - use: oneOf(quantModeOptional, ['static', 'dynamic'])
example: { x: 'float16[2, 32]', smoothScalesOptional: 'float32[1, 16]' }
