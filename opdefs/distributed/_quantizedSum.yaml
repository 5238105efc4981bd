# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: quantizedSum
let:
  hidden: x.shape[-1]
  rows: prod(x.shape.slice(0, -1))
params:
  x: { type: tensor, rank: 2..3, passAs: ND, dtypes: [int8, float8s], note: 'This rank''s share, [tokens, hidden] or [batch, s, hidden].' }
  scales: { type: tensor, passAs: ND, dtypes: [float32, float8_e8m0], note: 'For each token, a float32 for every 128 values, or a pair of float8_e8m0 for every 64.' }
  group: { type: string, note: 'The name of the communicator, from HcclGetCommName.' }
  reduceOp: { type: string, default: sum, values: [sum], note: How the ranks' results are combined. }
  output: { type: tensor, direction: out, dtypes: floats, contiguous: true }
rules:
  - { use: communicatorName(group), status: 561002 }
  - { use: "equal(reduceOp, 'sum')", status: 561002 }
  - { use: 'fusedDtypes(x, [float8_e4m3fn, float8_e5m2])', when: scales.dtype === float8_e8m0, status: 561002 }
  - { id: evenRows, require: rows > 0 && rows % 2 === 0, status: 561002, message: 'x has {rows} tokens, but needs a positive multiple of the 2, 4 or 8 ranks' }
  - { use: 'between(hidden, 1024, 8192)', status: 561002 }
  - { use: 'multipleOf(hidden, 128)', status: 561002 }
  - { id: scalesShape, use: 'fusedShape(scales, [...x.shape.slice(0, -1), ...(scales.dtype === float32 ? [hidden / 128] : [hidden / 64, 2])])', status: 561002 }
example: { x: 'int8[2, 1024]', scales: 'float32[2, 8]', group: tp }
