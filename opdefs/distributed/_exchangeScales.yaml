# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: exchangeScales
let:
  mx: x1QuantMode === 6
params:
  x2Scale: { type: tensor, formats: public, passAs: ND, dtypes: { all: float32, ascend-950: [+float8_e8m0] }, note: 'The scales of x2: by column, or MX.' }
  commScaleOptional: { type: tensor, optional: true, note: Reserved. }
  x1OffsetOptional: { type: tensor, optional: true, note: Reserved. }
  x2OffsetOptional: { type: tensor, optional: true, note: Reserved. }
  x2QuantMode: { type: int64, default: 2, values: exchangeQuantMode, note: How x2 is quantized. }
  commQuantMode: { type: int64, default: 0, note: Reserved. }
  commQuantDtype: { type: int64, default: -1, note: Reserved. }
  groupSize: { type: int64, default: 0, note: 'The block that shares an MX scale: k + n * 2 ** 16 + m * 2 ** 32.' }
  output: { type: tensor, direction: out, dtypes: { all: fusedHalves, ascend-950: [+float32] } }
rules:
  - use: positive(m)
  - id: mxLayout
    require: transposeX2 || swappedView(x2)
    when: mx
    products: ascend-950
    message: transposeX2 is {transposeX2}, but with MX scales x2 must lie in memory with n first
  - { use: 'fusedShape(x2Scale, [n, ceilDiv(depth, 64), 2])', id: x2Pairs, when: mx, products: ascend-950, status: 561002 }
  - { use: 'scaleBlock(groupSize, [1, 1, 32])', when: mx, products: ascend-950, status: 561002 }
