# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAscendQuant
summary: Quantizes x as round(x * scale + offset), with scales along the last axis.
extends: staticQuant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, a2-a3]
params:
  x: tensor
  scale: { type: tensor, storage: flat }
  offset: { type: tensor, optional: true, storage: flat }
  sqrtMode: bool
  roundMode: string
  dstType: int32
  y: { type: tensor, direction: out, const: true }
rules:
  - require: scale.numel === scale.shape[-1] && (scale.numel === 1 || scale.numel === x.shape[-1])
    message: scale has shape {scale.shape}, but must hold one value, or one row as long as those of x ({x.shape})
  - require: offset.numel === scale.numel && offset.numel === offset.shape[-1]
    message: offset has shape {offset.shape}, but must be one row as long as scale ({scale.shape})
  - use: oneOf(roundMode, ['round', 'floor', 'ceil', 'trunc'])
example: { x: 'float16[4, 8]', scale: 'float16[8]', offset: 'float16[8]' }
