# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaskedScale
summary: Computes self * mask * scale, as dropout does once it has a mask.
extends: unaryKeepingDtype
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  self: { type: tensor, dtypes: floats }
  mask: { type: tensor, dtypes: [float16, float32, int8, uint8], shape: self.shape, overwritable: true, note: One factor for each element. }
  scale: { type: float, note: Multiplies every element. }
  out: { type: tensor, direction: out }
rules:
  - use: sameFormat(out, self)
