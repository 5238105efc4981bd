# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaskedScale
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  self: { type: tensor, formats: public, dtypes: floats }
  mask: { type: tensor, formats: public, dtypes: [float32, float16, int8, uint8] }
  scale: float
  out: { type: tensor, direction: out, formats: public, dtypes: floats }
