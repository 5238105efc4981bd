# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMhcPost
releases: [9.1.0]
products: from-a2
params:
  x: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S, N, D], [T, N, D]] }
  hRes: { type: tensor, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, S, N, N], [T, N, N]] }
  hOut: { type: tensor, rank: 2..3, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S, D], [T, D]] }
  hPost: { type: tensor, rank: 2..3, formats: public, dtypes: float32, sizes: [[B, S, N], [T, N]] }
  out:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S, N, D], [T, N, D]]
    dtype: x.dtype
unread:
  - '9.1.0 aclnnMhcPost.md:175,178,181: error conditions that are not rules yet'
