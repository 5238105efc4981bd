# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupNormBackward
summary: Computes the gradients of groupNorm.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
let:
  affineShape: 'gamma === null ? [C] : gamma.shape'
params:
  gradOut: { type: tensor, rank: 0..8, dtypes: floats }
  input: { type: tensor, dtype: gradOut.dtype }
  mean: { type: tensor, note: From the forward op. }
  rstd: { type: tensor, dtype: mean.dtype, note: From the forward op. }
  gamma: { type: tensor, optional: true, dtype: mean.dtype, note: The scale of each channel. }
  N: { type: int64, note: The size of the batch. }
  C: { type: int64, note: The number of channels. }
  HxW: { type: int64, note: The number of elements in a channel. }
  group: { type: int64, note: The number of groups. }
  outputMask: { type: bools, default: [true, true, true], note: Which of the three gradients to compute. }
  gradInput:
    type: tensor
    direction: out
    optional: true
    when: outputMask[0]
    defaultShape: input.shape
    defaultDtype: input.dtype
  gradGammaOut:
    type: tensor
    direction: out
    optional: true
    when: outputMask[1]
    defaultShape: affineShape
    defaultDtype: mean.dtype
  gradBetaOut:
    type: tensor
    direction: out
    optional: true
    when: outputMask[2]
    defaultShape: affineShape
    defaultDtype: mean.dtype
rules:
  - use: length(outputMask, [3])
  - { use: present(gradInput), when: 'outputMask[0]', status: 161002 }
  - { use: present(gradGammaOut), when: 'outputMask[1]', status: 161002 }
  - { use: present(gradBetaOut), when: 'outputMask[2]', status: 161002 }
  - { use: 'sameDtype(mean, gradOut)', products: before-950 }
  - { use: 'dtypeOrFloat32(mean, gradOut)', products: ascend-950 }
  - { use: 'sameDtype(gradInput, input)', when: 'outputMask[0]' }
  - { use: 'sameDtype(gradGammaOut, mean)', when: 'outputMask[1]' }
  - { use: 'sameDtype(gradBetaOut, mean)', when: 'outputMask[2]' }
  - use: positive(group)
  - use: multipleOf(C, group)
  - require: C / group <= 8000 && C <= 240000
    products: a2-a3
    breaks: { C: 8001, group: 1 }
    message: C is {C} and group is {group}, but this product allows at most 240000 channels, and 8000 in a group
  - use: normElements(gradOut, N * C * HxW)
  - use: normElements(input, N * C * HxW)
  - use: normElements(mean, N * group)
  - use: normElements(rstd, N * group)
  - use: normElements(gamma, C)
  - { use: 'sameShape(gradInput, input)', when: 'outputMask[0]' }
  - { use: 'equal(gradGammaOut.shape, affineShape)', when: 'outputMask[1]' }
  - { use: 'equal(gradBetaOut.shape, affineShape)', when: 'outputMask[2]' }
  # The first products compute this op by way of a batch norm.
  - accept: on('from-a2') || input.empty
  - { use: 'formatSuitsRank(input, 3)', when: 'outputMask[0] && input.rank === 3' }
  - { use: 'receivesFormat(gradInput, input)', when: 'outputMask[0]' }
  - { use: 'atMost(mean.rank, 2)', when: 'outputMask[1]', status: 561103, breaks: { mean: 'float32[1, 2, 2]' } }
example:
  gradOut: float32[2, 4, 3]
  input: float32[2, 4, 3]
  mean: float32[2, 2]
  rstd: float32[2, 2]
  gamma: float32[4]
  N: 2
  C: 4
  HxW: 3
  group: 2
changes:
  8.1.RC1, 8.5.0: { products: [atlas-training, atlas-a2, ascend-950] }
