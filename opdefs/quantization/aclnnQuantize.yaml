# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantize
summary: Quantizes x as round(x / scales + zeroPoints).
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  x: { type: tensor, dtypes: floats, rank: 0..8, formats: public }
  scales: { type: tensor, dtypes: floats, rank: 1, formats: public, note: 'One step size, or one for each index along axis.' }
  zeroPoints:
    type: tensor
    optional: true
    dtypes: { all: [int8, uint8, int32], from-a2: [+bfloat16], ascend-950: [+float32] }
    formats: public
    shape: scales.shape
    note: The quantized values that stand for zero.
  dtype: { type: dtype, note: The dtype of the result. }
  axis: { type: int32, default: 1, note: The axis that scales runs along; unused with a single scale. }
  out:
    type: tensor
    direction: out
    dtypes: { all: [int8, uint8, int32], ascend-950: [+float8s] }
    formats: public
    dtype: dtype
    shape: x.shape
rules:
  - { when: scales.numel !== 1, use: 'axis(axis, x)' }
  - { when: scales.numel !== 1, use: 'quantPerChannel(scales, sizeAt(x.shape, axis))' }
  - { when: scales.dtype === bfloat16, use: 'sameDtype(x, scales)' }
  - { when: scales.dtype === bfloat16 || zeroPoints.dtype === bfloat16, use: 'sameDtype(zeroPoints, scales)' }
example: { x: 'float32[4, 8]', scales: 'float32[8]', dtype: int8 }
