# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: blockQuant
let:
  target: dtypeFromCode(dstType)
  roundModes: "target === hifloat8 ? ['round'] : ['rint']"
  blockRows: ceilDiv(x.shape[-2], rowBlockSize)
params:
  x: { type: tensor, dtypes: quantHalves, rank: 2..3 }
  minScale: { type: double, default: 0, note: A lower limit used in computing the scales. }
  roundModeOptional: { type: string, values: [rint, round, hybrid], note: rint where null; hifloat8 needs another. }
  dstType: { type: int64, values: quantByte, note: The dtype of yOut. }
  rowBlockSize: { type: int64, default: 1 }
  colBlockSize: { type: int64, default: 128 }
  dstTypeMax: { type: double, default: 0, note: The largest hifloat8 value to use; 0 for the whole range. }
  yOut: { type: tensor, direction: out, dtypes: { a2-a3: int8, ascend-950: float8s }, dtype: target, shape: x.shape, contiguous: true }
  scaleOut:
    type: tensor
    direction: out
    dtypes: float32
    shape: '[...x.shape.slice(0, -2), blockRows, ceilDiv(x.shape[-1], colBlockSize)]'
    contiguous: true
rules:
  - { use: 'atLeast(minScale, 0)', status: 561002 }
  - { products: ascend-950, use: 'quantOption(roundModeOptional, roundModes, target)', status: 561002 }
  - { use: "oneOf(rowBlockSize, on('ascend-950') ? [1, 128, 256, 512] : [1])", status: 561002 }
  - { use: "oneOf(colBlockSize, on('ascend-950') ? [64, 128, 192, 256] : [128])", status: 561002 }
  - { use: yOut.dtype, status: 561002 }
  - { use: yOut.shape, status: 561002 }
  - { use: scaleOut.shape, status: 561002 }
example: { x: 'float16[4, 128]', dstType: 36, $product: ascend-950 }
