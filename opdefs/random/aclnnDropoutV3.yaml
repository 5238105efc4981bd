# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDropoutV3
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  input: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  optionalNoiseShape: { type: tensor, optional: true, rank: 0, formats: public, dtypes: int64 }
  p: double
  seed: int64
  offset: int64
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: floats }
  maskOut: { type: tensor, direction: out, rank: 1, formats: public, dtypes: uint8 }
