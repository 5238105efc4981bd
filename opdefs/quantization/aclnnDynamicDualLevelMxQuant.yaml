# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicDualLevelMxQuant
summary: 'Quantizes to 4-bit floats with two levels of scales: float32 for long blocks, and powers of two for short ones.'
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, dtypes: quantHalves, rank: 1..7 }
  smoothScaleOptional: { type: tensor, optional: true, dtype: x.dtype, rank: 1, note: 'Multiplies x first: one value for each column.' }
  roundModeOptional: { type: string, optional: true, const: false, values: [rint, floor, round], note: rint where null. }
  level0BlockSize: { type: int64, default: 512 }
  level1BlockSize: { type: int64, default: 32 }
  yOut: { type: tensor, direction: out, const: true, dtypes: float4_e2m1, shape: x.shape, contiguous: true }
  level0ScaleOut: { type: tensor, direction: out, const: true, dtypes: float32, shape: 'withSize(x.shape, -1, ceilDiv(x.shape[-1], 512))', contiguous: true }
  level1ScaleOut: { type: tensor, direction: out, const: true, dtypes: float8_e8m0, shape: 'mxScaleShape(x.shape, -1, 32)', contiguous: true }
rules:
  - { use: 'quantLastAxisDivides(x, 2)', status: 561002 }
  - { use: "oneOf(roundModeOptional, ['rint', 'floor', 'round'])", status: 561002 }
  - { use: 'equal(level0BlockSize, 512)', status: 561002 }
  - { use: 'equal(level1BlockSize, 32)', status: 561002 }
  - { use: 'quantShaped(smoothScaleOptional, [x.shape[-1]])', status: 561002 }
  - { use: yOut.shape, status: 561002 }
  - { use: level0ScaleOut.shape, status: 561002 }
  - { use: level1ScaleOut.shape, status: 561002 }
