# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicQuantV3
summary: Quantizes by row, by column or as a whole, with scales taken from the data.
extends: [dynamicQuantByMode, dynamicQuantTiling]
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: tensor
  smoothScalesOptional: { type: tensor, optional: true }
  groupIndexOptional: { type: tensor, optional: true }
  dstType: int64
  isSymmetrical: bool
  quantMode: string
  yOut: { type: tensor, direction: out, const: true }
  scaleOut: { type: tensor, direction: out, const: true }
  offsetOut: { type: tensor, direction: out, optional: true, const: true }
