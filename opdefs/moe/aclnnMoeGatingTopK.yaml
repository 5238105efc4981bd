# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeGatingTopK
summary: Chooses each token's best groups of experts, and then its k best experts within them.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: moeGating
let:
  groupSize: x.shape[-1] / groupCount
params:
  x: tensor
  biasOptional:
    type: tensor
    optional: true
    dtype: x.dtype
    note: Added to each expert's normalized score for the choice.
    dtypes: { a2-a3: any, ascend-950: floats }
  k: int64
  kGroup: { type: int64, default: 1, note: How many groups each token keeps. }
  groupCount: { type: int64, default: 1, note: How many equal groups the experts form. }
  groupSelectMode: { type: int64, default: max, values: { max: 0, topTwoSum: 1 }, note: What a group is ranked by. }
  renorm: { type: int64, default: 0, note: '0 normalizes before the choice, and is the only documented value.' }
  normType: { type: int64, default: softmax, values: { softmax: 0, sigmoid: 1 } }
  outFlag: { type: bool, default: false, note: Whether outOut is written. }
  routedScalingFactor: { type: double, default: 1, note: Multiplies the weights. }
  eps: { type: double, default: 1.0e-20, note: Added to the sum that divides the weights. }
  yOut: { type: tensor, direction: out, const: true, dtypes: { a2-a3: any, ascend-950: floats } }
  expertIdxOut: { type: tensor, direction: out, const: true }
  outOut:
    type: tensor
    direction: out
    const: true
    dtypes: float32
    defaultShape: x.shape
    contiguous: true
    note: The normalized scores.
rules:
  - use: tilerRank(x, [2])
  - require: x.shape[-1] <= 2048
    status: 561002
    message: x has {x.shape[-1]} experts, but 2048 is the most
  - use: tilerShape(biasOptional, [x.shape[-1]])
  - require: groupCount > 0 && isWhole(groupSize)
    param: groupCount
    status: 561002
    message: groupCount is {groupCount}, which does not divide the {x.shape[-1]} experts
  - { use: 'between(kGroup, 1, groupCount)', status: 561002 }
  - { use: 'between(k, 1, groupSize * kGroup)', status: 561002 }
  - { use: 'between(groupSelectMode, 0, 1)', status: 561002 }
  - { use: 'between(normType, 0, 1)', status: 561002 }
example: { x: 'float32[2, 4]', k: 2 }
