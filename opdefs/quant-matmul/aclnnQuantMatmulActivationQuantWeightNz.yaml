# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulActivationQuantWeightNz
summary: Multiplies float8 matrices with block scales, applies GELU, and quantizes the result in blocks of 32.
releases: [9.2.0-beta.2]
products: ascend-950
extends: quantProduct
params:
  x1: { type: tensor, rank: 2..6, dtypes: [float8_e5m2, float8_e4m3fn] }
  x2: { type: tensor, rank: 2..6, formats: FRACTAL_NZ, dtypes: float8_e4m3fn }
  x1ScaleOptional: { type: tensor, dtypes: float8_e8m0, note: 'The scales of x1, [m, ceil(k / 64), 2], transposed as x1 is.' }
  x2Scale: { type: tensor, dtypes: float8_e8m0, note: 'The scales of x2, [ceil(k / 64), n, 2], transposed as x2 is.' }
  biasOptional: { type: tensor, optional: true, rank: [1, 3], dtypes: float32 }
  transposeX1: bool
  transposeX2: bool
  groupSize: { type: int64, default: 0, note: 'The block that shares a scale: k + n * 2 ** 16 + m * 2 ** 32. A zero is worked out from the shapes.' }
  activationType: { type: string, values: [gelu_tanh, gelu_erf] }
  quantMode: { type: string, default: mx, values: [mx] }
  roundMode: { type: string, default: rint, values: [rint, floor, round], note: A float8 result allows only rint. }
  scaleAlg: { type: int64, default: 0, note: '0 takes a scale from the largest exponent of its block; 1 from the largest value, rounding up.' }
  dstTypeMax: { type: double, default: 0, note: 'The largest quantized value, or 0 for that of the dtype.' }
  yOut: { type: tensor, direction: out, dtypes: [float8_e5m2, float8_e4m3fn], shape: product, defaultDtype: x1.dtype, contiguous: true }
  yScaleOut: { type: tensor, direction: out, dtypes: float8_e8m0, defaultShape: '[...product.slice(0, -1), ceilDiv(n, 64), 2]', contiguous: true }
rules:
  - use: notEmpty(x1)
  - use: notEmpty(x2)
  - use: oneOf(activationType, ['gelu_tanh', 'gelu_erf'])
  - use: equal(quantMode, 'mx')
  - use: oneOf(scaleAlg, [0, 1])
