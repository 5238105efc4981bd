# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: groupedActivated
extends: groupedByTensor
rename: { y: out }
params:
  x: { type: tensors, dtypes: { all: [floats, int8, int4, int32], ascend-950: [+float8s, +float4s] } }
  weight: { type: tensors, dtypes: { all: [floats, int8, int4, int32], ascend-950: [+float8s, +float4s] } }
  perTokenScaleOptional: { type: tensors, optional: true, note: Scales the rows of an integer product. }
  groupListOptional: { type: tensor, note: 'The groups, in the form that groupListType names.' }
  activationInputOptional: { type: tensors, optional: true, note: Reserved. }
  activationQuantScaleOptional: { type: tensors, optional: true, note: Reserved. }
  activationQuantOffsetOptional: { type: tensors, optional: true, note: Reserved. }
  groupListType:
    type: int64
    default: 0
    values: { cumulative: 0, counts: 1, sparse: 2 }
    note: Whether the list has the ends of the groups, their sizes, or pairs of a group and its size.
  actType: { type: int64, default: 0, values: { none: 0, relu: 1, geluTanh: 2, fastGelu: 4, silu: 5 }, note: The activation for an integer product. }
  activationFeatureOutOptional: { type: tensors, direction: out, optional: true, note: Reserved. }
  dynQuantScaleOutOptional: { type: tensors, direction: out, optional: true, note: Reserved. }
rules:
  - { use: 'oneOf(groupListType, groupType === 0 ? [0, 1, 2] : [0, 1])', first: true }
  - require: 'groupListOptional.rank === (groupListType === 2 ? 2 : 1)'
    first: true
    message: groupListOptional has shape {groupListOptional.shape}, but must have two axes if it is sparse and one otherwise
  - { use: 'oneOf(actType, isFloat(left) && bits(left) > 8 ? [0] : [0, 1, 2, 4, 5])', when: x.length > 0, first: true }
  - { use: listAbsent(activationInputOptional), first: true }
  - { use: listAbsent(activationQuantScaleOptional), first: true }
  - { use: listAbsent(activationQuantOffsetOptional), first: true }
