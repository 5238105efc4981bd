# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDropoutV3Grad
releases: [9.2.0-beta.2]
products: ascend-950
params:
  gradY: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  mask: { type: tensor, rank: 0..8, formats: public, dtypes: uint8 }
  scale: double
  gradX: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: floats }
