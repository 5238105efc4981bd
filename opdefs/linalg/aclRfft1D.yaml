# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclRfft1D
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  self: { type: tensor, rank: 1..7, formats: public, dtypes: float32 }
  n: int64
  dim: int64
  norm: int64
  out: { type: tensor, direction: out, formats: public, dtypes: float32 }
