# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMhcSinkhornBackward
releases: [9.1.0]
products: ascend-950
params:
  gradOutput: { type: tensor, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, S, N, N], [T, N, N]] }
  normOut: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  sumOut: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  out: { type: tensor, direction: out, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, S, N, N], [T, N, N]] }
unread:
  - '9.1.0 aclnnMhcSinkhornBackward.md:101: error conditions that are not rules yet'
