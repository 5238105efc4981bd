# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaLayerNormBackward
summary: Computes the gradients of adaLayerNormV2.
extends: mixedAdaLayerNorm
rename: { x: input }
releases: [9.1.0, 9.2.0-beta.2]
products: a2-a3
let:
  computes: >-
    gradInputOut !== null || gradScaleOut !== null || gradShiftOut !== null || gradWeightOut !== null || gradBiasOut !== null
  affineDtype(gradient): 'weightOptional !== null ? weightOptional.dtype : biasOptional !== null ? biasOptional.dtype : gradient'
params:
  gradOut: { type: tensor, shape: input.shape, dtype: input.dtype }
  input: tensor
  normalizedShape: { type: ints, note: 'The size of the last axis, as a list of one item.' }
  rstd: { type: tensor, shape: 'layerStatistics(input, 1)', dtype: input.dtype, note: From the forward op. }
  mean: { type: tensor, shape: 'layerStatistics(input, 1)', dtype: input.dtype, note: From the forward op. }
  scale: tensor
  shift: tensor
  weightOptional: { type: tensor, optional: true }
  biasOptional: { type: tensor, optional: true }
  gradInputOut: { type: tensor, direction: out, optional: true, shape: input.shape, dtype: input.dtype }
  gradScaleOut: { type: tensor, direction: out, optional: true, shape: scale.shape, dtype: input.dtype }
  gradShiftOut: { type: tensor, direction: out, optional: true, shape: shift.shape, dtype: input.dtype }
  gradWeightOut:
    type: tensor
    direction: out
    optional: true
    defaultShape: '[input.shape[-1]]'
    defaultDtype: affineDtype(input.dtype)
  gradBiasOut:
    type: tensor
    direction: out
    optional: true
    defaultShape: '[input.shape[-1]]'
    defaultDtype: affineDtype(input.dtype)
rules:
  - use: equal(normalizedShape, [input.shape[-1]])
  - use: dtypeOrFloat32(gradWeightOut, input)
  - use: dtypeOrFloat32(gradBiasOut, input)
  - require: gradWeightOut.dtype === affineDtype(gradWeightOut.dtype)
    message: gradWeightOut is {gradWeightOut.dtype}, but the weight and bias are {affineDtype(input.dtype)}
  - require: gradBiasOut.dtype === affineDtype(gradBiasOut.dtype)
    message: gradBiasOut is {gradBiasOut.dtype}, but the weight and bias are {affineDtype(input.dtype)}
  - use: normElements(gradWeightOut, input.shape[-1])
  - use: normElements(gradBiasOut, input.shape[-1])
  # The library takes these for optional, but reads them all the same.
  - { use: present(weightOptional), guard: true }
  - { use: present(biasOptional), guard: true }
  - { use: present(gradInputOut), when: computes, guard: true }
  - { use: present(gradScaleOut), when: computes, guard: true }
  - { use: present(gradShiftOut), when: computes, guard: true }
example:
  gradOut: float16[2, 3, 4]
  input: float16[2, 3, 4]
  normalizedShape: [4]
  rstd: float16[2, 3, 1]
  mean: float16[2, 3, 1]
  scale: float16[2, 4]
  shift: float16[2, 4]
  weightOptional: float16[4]
  biasOptional: float16[4]
