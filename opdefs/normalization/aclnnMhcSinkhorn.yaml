# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMhcSinkhorn
releases: [9.1.0]
products: ascend-950
params:
  x: { type: tensor, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, S, N, N], [T, N, N]] }
  eps: float
  numIters: int64
  output:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    dtypes: float32
    sizes: [[B, S, N, N], [T, N, N]]
  normOut: { type: tensor, direction: out, optional: true, rank: 1, formats: public, dtypes: float32 }
  sumOut: { type: tensor, direction: out, optional: true, rank: 1, formats: public, dtypes: float32 }
unread:
  - '9.1.0 aclnnMhcSinkhorn.md:113,114: error conditions that are not rules yet'
