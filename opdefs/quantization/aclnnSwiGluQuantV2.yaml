# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwiGluQuantV2
summary: Applies SwiGLU to the halves of the last axis, and quantizes the result to int8 or int4.
extends: swiGluQuant
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: tensor
  smoothScalesOptional: { type: tensor, optional: true }
  offsetsOptional: { type: tensor, optional: true }
  groupIndexOptional: { type: tensor, optional: true, note: 'The rows of each group, as groupListType says.' }
  activateLeft: bool
  quantModeOptional: { type: string, optional: true, const: false }
  groupListType:
    type: int64
    default: cumulative
    values: { cumulative: 0, counts: 1 }
    note: Whether groupIndexOptional holds running totals or sizes.
  dstType: { type: int64, default: int8, values: { int8: 2, int4: 29 }, note: The dtype of yOut. }
  yOut: { type: tensor, direction: out, const: true, dtypes: [int8, int4], dtype: dtypeFromCode(dstType) }
  scaleOut: { type: tensor, direction: out, const: true }
rules:
  - use: between(groupListType, 0, 1)
  - use: quantPacks(yOut, yOut.dtype)
