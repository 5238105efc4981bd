# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicBlockQuantV2
summary: Quantizes a matrix in rectangular blocks, with a limit on the quantized range.
extends: blockQuant
releases: [9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: tensor
  minScale: double
  roundModeOptional: { type: string, optional: true, const: false }
  dstType: int64
  rowBlockSize: int64
  colBlockSize: int64
  dstTypeMax: double
  yOut: { type: tensor, direction: out, const: true }
  scaleOut: { type: tensor, direction: out, const: true }
rules:
  - use: 'quantOption(dstTypeMax, target === hifloat8 ? [0, 15, 56, 224, 32768] : [0], target)'
    before: 9.2.0-beta.2
    status: 561002
changes:
  9.2.0-beta.2:
    params:
      x: { dtypes: { ascend-950: [+float32] } }
      yOut: { dtypes: { ascend-950: [+int8] } }
