# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedBiasAddGrad
summary: Sums a gradient over each group of rows, giving the gradient of each group's bias.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradY: { type: tensor, dtypes: floats, note: '[rows, h] with groupIdxOptional, and [groups, rows, h] without.' }
  groupIdxOptional: { type: tensor, optional: true, rank: 1, dtypes: indices, note: Where each group ends. }
  out:
    type: tensor
    direction: out
    shape: '[groupIdxOptional === null ? gradY.shape[0] : groupIdxOptional.shape[0], gradY.shape[-1]]'
    dtype: gradY.dtype
rules:
  - require: 'gradY.rank === (groupIdxOptional === null ? 3 : 2)'
    message: gradY has shape {gradY.shape}, but must have two axes with groupIdxOptional and three without
  - { require: 'groupIdxOptional.numel <= 2048', message: 'groupIdxOptional lists {groupIdxOptional.numel} groups, but at most 2048 are allowed' }
example: { gradY: 'float32[4, 3]', groupIdxOptional: 'int32[2]' }
breaks:
  groupIdxOptional.numel <= 2048: { groupIdxOptional: 'int32[2049]' }
