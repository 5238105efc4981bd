# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: groupedDequant
products: atlas-inference
params:
  x: { type: tensor, dtypes: float16, sizes: [M, K], note: The left matrix. }
  weight:
    type: tensor
    formats: [ND, NCL, FRACTAL_NZ]
    dtypes: int8
    sizes: [[Groups, N, K], [Groups, 'ceilDiv(K, 32)', 'ceilDiv(N, 16)', 16, 32]]
    note: The right matrices, transposed, or their tiles.
  weightScale: { type: tensor, dtypes: [float32, int64], sizes: [Groups, N], note: One scale for each column of each group. }
  groupList: { type: tensor, dtypes: int64, sizes: [Groups], note: Where each group of rows ends. }
  biasOptional: { type: tensor, optional: true, note: Reserved. }
  xScaleOptional:
    type: tensor
    optional: true
    sizes: { "xQuantMode === 'pertoken'": [M], else: [[1], []] }
    note: The scales of x. Left out, each row gets one from its largest value.
  xOffsetOptional: { type: tensor, optional: true, note: Reserved. }
  smoothScaleOptional: { type: tensor, optional: true, dtypes: float16, sizes: [K], note: Multiplies the columns of x first. }
  xQuantMode: { type: string, default: pertoken, values: [pertoken, pertensor], note: 'Whether x has a scale for each row, or one in all.' }
  transposeWeight: { type: bool, default: true, note: Must be true. }
  out: { type: tensor, direction: out, dtypes: float16, sizes: [M, N], contiguous: true }
rules:
  - { use: 'equal(transposeWeight, true)', first: true }
  - { use: fusedAbsent(biasOptional), first: true, status: 161001 }
  - { use: fusedAbsent(xOffsetOptional), first: true, status: 161001 }
  - { dtypesOf: [weightScale, xScaleOptional], rows: [[float32, float32], [int64, float16]] }
  - accept: x.empty || weight.empty || weightScale.empty || groupList.empty
  - require: weight.contiguous && (weight.format === FRACTAL_NZ || weight.rank === 5 || (weight.rank === 3 && weight.shape.slice(1).every((size) => size % 16 === 0)))
    id: tileable
    message: weight is {weight}, but must be contiguous, and in tiles or [groups, n, k] with n and k multiples of 16
  - { use: "oneOf(xQuantMode, ['pertoken', 'pertensor'])", status: 561002 }
  - { use: sizes, status: 561002 }
  - require: K % 16 === 0 && N % 16 === 0
    status: 561002
    message: k is {K} and n is {N}, but both must be multiples of 16
    breaks: { x: 'float16[2, 8]', weight: 'int8[2, 16, 8] FRACTAL_NZ' }
  - require: "xQuantMode === 'pertoken' ? xScaleOptional === null || xScaleOptional.dtype === float32 : xScaleOptional !== null"
    id: xScale
    param: xScaleOptional
    status: 561002
    message: xScaleOptional is {xScaleOptional}, but mode pertensor needs one, and mode pertoken takes only float32
example: { x: 'float16[2, 32]', weight: 'int8[2, 16, 32] FRACTAL_NZ', weightScale: 'float32[2, 16]', groupList: 'int64[2]' }
