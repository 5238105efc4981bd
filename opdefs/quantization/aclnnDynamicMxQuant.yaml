# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicMxQuant
summary: Quantizes to a microscaling (MX) format, in which blocks along an axis share a power-of-two scale.
extends: mxQuantAlongAxis
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: tensor
  axis: int64
  roundModeOptional: { type: string, optional: true, const: false }
  dstType: int64
  blocksize: int64
  scaleAlg: int64
  yOut: { type: tensor, direction: out, const: true }
  mxscaleOut: { type: tensor, direction: out, const: true }
changes:
  8.5.0:
    params:
      yOut: { const: false }
      mxscaleOut: { const: false }
  9.0.0:
    params:
      x: { dtypes: [-float32] }
