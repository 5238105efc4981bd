# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicQuantV4
summary: Quantizes by row, by column or as a whole, with scales taken from the data and a limit on the range.
extends: [dynamicQuantByMode, dynamicQuantTiling]
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: tensor
  smoothScalesOptional: { type: tensor, optional: true }
  groupIndexOptional: { type: tensor, optional: true }
  dstType: int64
  isSymmetrical: bool
  quantMode: string
  dstTypeMax: { type: float, default: 0, note: The largest hifloat8 value to use; 0 for the whole range. }
  yOut: { type: tensor, direction: out, const: true }
  scaleOut: { type: tensor, direction: out, const: true }
  offsetOut: { type: tensor, direction: out, optional: true, const: true }
rules:
  - { use: 'between(dstTypeMax, 0, 32768)', when: '!x.empty', status: 561002 }
