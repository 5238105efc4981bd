# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicBlockQuant
summary: Quantizes a matrix in rectangular blocks, each with a scale taken from its data.
extends: blockQuant
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: tensor
  minScale: double
  roundModeOptional: { type: string, optional: true, const: false }
  dstType: int64
  rowBlockSize: int64
  colBlockSize: int64
  yOut: { type: tensor, direction: out, const: true }
  scaleOut: { type: tensor, direction: out, const: true }
changes:
  9.2.0-beta.2:
    params:
      x: { dtypes: { ascend-950: [+float32] } }
      yOut: { dtypes: { ascend-950: [+int8] } }
