# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwigluGroup
summary: Computes SwiGLU over the last axis, with optional clamping, row weights and a limit on the rows.
releases: [9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 1..8, dtypes: floats }
  weightOptional: { type: tensor, optional: true, rank: 1..8, dtypes: float32, note: One factor for each row. }
  groupIndexOptional:
    type: tensor
    optional: true
    rank: 1
    dtypes: int64
    note: Rows in each group; rows past their sum are skipped.
  clampLimit: { type: double, default: -1, note: Caps the gate from above and the value on both sides; -1 for no cap. }
  out: { type: tensor, direction: out, const: true, shape: 'gateHalfShape(x, -1)', dtype: x.dtype, contiguous: true }
rules:
  - use: gateSplits(x, -1)
  - use: weightPerRow(weightOptional, x)
example: { x: 'float32[2, 256]' }
