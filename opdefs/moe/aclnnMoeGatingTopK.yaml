# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeGatingTopK
summary: Chooses each token's best groups of experts, and then its k best experts within them.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: moeGating
let:
  groupSize: Experts / groupCount
  # Otherwise the groups decide nothing, and the kernel treats all experts as one group.
  grouped: kGroup !== groupCount && groupCount !== Experts
params:
  x: { type: tensor, sizes: [Tokens, Experts] }
  biasOptional:
    type: tensor
    optional: true
    dtype: x.dtype
    sizes: [Experts]
    note: Added to each expert's normalized score for the choice.
  k: int64
  kGroup: { type: int64, default: 1, note: How many groups each token keeps. }
  groupCount: { type: int64, default: 1, note: How many equal groups the experts form. }
  groupSelectMode: { type: int64, default: max, values: { max: 0, topTwoSum: 1 }, note: What a group is ranked by. }
  renorm: { type: int64, default: 0, note: 'With softmax, 1 makes the chosen weights sum to 1, as the other norms always do.' }
  normType: { type: int64, default: softmax, values: { softmax: 0, sigmoid: 1, softplus: 2 } }
  outFlag: { type: bool, default: false, note: Whether outOut is written. }
  routedScalingFactor: { type: double, default: 1, note: Multiplies the weights. }
  eps: { type: double, default: 1.0e-20, note: Added to the sum that divides the weights. }
  yOut: { type: tensor, direction: out, const: true, sizes: [Tokens, k] }
  expertIdxOut: { type: tensor, direction: out, const: true, sizes: [Tokens, k] }
  outOut:
    type: tensor
    direction: out
    const: true
    dtypes: float32
    sizes: { outFlag: [Tokens, Experts], else: [_, _] }
    defaultShape: x.shape
    contiguous: true
    note: The normalized scores.
rules:
  - accept: yOut.empty && expertIdxOut.empty && outOut.empty
  - { use: positive(k), status: 561002 }
  - { use: sizes, status: 561002 }
  - { use: "moeAtMost(Experts, 2048, 'experts')", status: 561002, breaks: { x: 'float32[2, 2080]' } }
  - require: groupCount > 0 && isWhole(groupSize)
    param: groupCount
    status: 561002
    message: groupCount is {groupCount}, which does not divide the {Experts} experts
  - { use: 'between(kGroup, 1, groupCount)', status: 561002 }
  - { use: 'atMost(k, groupSize * kGroup)', status: 561002 }
  - { use: 'between(groupSelectMode, 0, 1)', status: 561002 }
  - when: groupSelectMode === 1
    require: "(grouped || on('a2-a3') ? groupSize : Experts) >= 2"
    id: twoInGroup
    param: groupSelectMode
    status: 561002
    message: mode topTwoSum needs two experts in each group, but {groupCount} groups share {Experts}
    breaks: { groupSelectMode: 1, groupCount: 16, kGroup: 2 }
  - when: grouped
    require: groupCount * alignUp(groupSize, 32) <= 2048
    id: paddedGroups
    status: 561002
    message: '{groupCount} groups of {groupSize} experts, each padded to a multiple of 32, exceed 2048'
    breaks: { x: 'float32[2, 256]', groupCount: 128 }
  - { use: 'between(renorm, 0, 1)', status: 561002 }
  - { use: 'equal(renorm, 0)', id: renormOnA2, products: a2-a3, before: 9.0.0, status: 561002 }
  - { use: 'equal(renorm, 0)', id: renormOn950, products: ascend-950, before: 9.1.0, status: 561002 }
  - { use: "between(normType, 0, on('ascend-950') ? 2 : 1)", status: 561002 }
  - { use: 'atMost(normType, 1)', products: ascend-950, before: 9.1.0, status: 561002 }
