# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnWeightQuantPreprocess
summary: Lays out a float4 weight and its scales for the matmuls that take float8 inputs with block scales.
releases: [9.2.0-beta.2]
products: ascend-950
params:
  weight: { type: tensor, rank: 2..3, dtypes: float4_e2m1, note: 'A transposed view, [k, n] or [groups, k, n].' }
  weightScale:
    type: tensor
    dtypes: float8_e8m0
    shape: '[...weight.shape.slice(0, -2), ceilDiv(weight.shape[-2], 64), weight.shape[-1], 2]'
    note: 'Its scales, transposed likewise.'
  weightOffsetOptional: { type: tensor, optional: true, note: Reserved. }
  biasOptional: { type: tensor, optional: true, dtypes: fusedHalves }
  xDtype: { type: dtype, const: true, default: float8_e4m3fn, note: The dtype of the matmul's left matrix. }
  xScaleDtype: { type: dtype, const: true, default: float8_e8m0, note: The dtype of that matrix's scales. }
  kGroupSize: { type: int64, const: true, default: 32, note: How many values along k share a scale. }
  outWeight: { type: tensor, direction: out, shape: weight.shape, note: 'The tiles, in FRACTAL_NZ_C0_32, with storage [..., ceil(k / 32), ceil(n / 16), 16, 32].' }
  outWeightScale: { type: tensor, direction: out, shape: weightScale.shape, note: Takes the strides of weightScale. }
  outWeightOffsetOptional: { type: tensor, direction: out, optional: true, note: Reserved. }
  outBiasOptional: { type: tensor, direction: out, optional: true, when: biasOptional !== null, shape: biasOptional.shape, dtype: biasOptional.dtype }
rules:
  - { use: present(outBiasOptional), when: biasOptional !== null, first: true }
  - use: notEmpty(weight)
  - use: fusedAbsent(weightOffsetOptional)
  - use: fusedAbsent(outWeightOffsetOptional)
  - use: equal(xDtype, float8_e4m3fn)
  - use: equal(xScaleDtype, float8_e8m0)
  - use: equal(kGroupSize, 32)
  - use: sameDtype(outWeight, weight)
  - use: sameDtype(outWeightScale, weightScale)
