# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupQuant
summary: Quantizes groups of rows as round(x * scale + offset), each group with its own row of scales.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  target: dtypeFromCode(dstType)
params:
  x: { type: tensor, dtypes: floats, rank: 2 }
  scale: { type: tensor, dtypes: floats, rank: 2, note: One row for each group. }
  groupIndex: { type: tensor, dtypes: indices, rank: 1, note: The row at which each group ends. }
  offsetOptional: { type: tensor, optional: true, dtype: scale.dtype, note: 'One value, added after scaling.' }
  dstType: { type: int32, default: int8, values: quantInteger, note: The dtype of y. An int32 holds eight 4-bit values. }
  y: { type: tensor, direction: out, dtypes: [int8, int4, int32], dtype: target, shape: 'quantPackedShape(x.shape, target)' }
rules:
  - use: atMost(offsetOptional.numel, 1)
  - use: quantShaped(scale, [groupIndex.numel, x.shape[1]])
  - use: quantPacks(x, target)
example: { x: 'float16[4, 8]', scale: 'float16[2, 8]', groupIndex: 'int32[2]' }
