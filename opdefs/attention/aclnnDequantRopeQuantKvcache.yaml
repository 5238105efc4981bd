# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDequantRopeQuantKvcache
releases: [8.1.RC1]
params:
  x: tensor
  cos: tensor
  sin: tensor
  kCacheRef: { type: tensor, direction: inout }
  vCacheRef: { type: tensor, direction: inout }
  indices: tensor
  scaleK: tensor
  scaleV: tensor
  offsetKOptional: { type: tensor, optional: true }
  offsetVOptional: { type: tensor, optional: true }
  weightScaleOptional: { type: tensor, optional: true }
  activationScaleOptional: { type: tensor, optional: true }
  biasOptional: { type: tensor, optional: true }
  sizeSplits: ints
  quantModeOptional: { type: string, optional: true, const: false }
  layoutOptional: { type: string, optional: true, const: false }
  kvOutput: bool
  cacheModeOptional: { type: string, optional: true, const: false }
  qOut: { type: tensor, direction: out, const: true }
  kOut: { type: tensor, direction: out, const: true }
  vOut: { type: tensor, direction: out, const: true }
