# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: finalizeRoutingPacked
extends: finalizeRouting
without: [present(logit)]
rename:
  scale: scaleOptional
  bias: biasOptional
  groupList: groupListOptional
  sharedInput: sharedInputOptional
  logit: logitOptional
  rowIndex: rowIndexOptional
params:
  x2: { type: tensor, dtypes: int32 }
  biasOptional: { type: tensor, optional: false }
  pertokenScaleOptional: { type: tensor, optional: false }
  logitOptional: { type: tensor, optional: false }
breaks:
  alignment: { x1: 'int8[4, 100]', x2: 'int32[2, 100, 16]' }
  int4Depth: { x1: 'int8[4, 18496]', x2: 'int32[2, 18496, 16]' }
