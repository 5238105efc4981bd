# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMhcPre
releases: [9.1.0]
products: ascend-950
params:
  x: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S, N, D], [T, N, D]] }
  phi: { type: tensor, rank: 2, formats: public, dtypes: float32 }
  alpha: { type: tensor, rank: 1, dtypes: float32 }
  bias: { type: tensor, rank: 1, dtypes: float32 }
  gammaOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: float32, sizes: [N, D] }
  normEps: double
  hcEps: double
  hIn:
    type: tensor
    direction: out
    rank: 2..3
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S, D], [T, D]]
  hPost: { type: tensor, direction: out, rank: 2..3, formats: public, dtypes: float32, sizes: [[B, S, D], [T, D]] }
  hRes: { type: tensor, direction: out, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, S, N, N], [T, N, N]] }
  invRmsOptional:
    type: tensor
    direction: out
    optional: true
    rank: 1..2
    formats: public
    dtypes: float32
    sizes: [[B, S], [T]]
  hMixOptional: { type: tensor, direction: out, optional: true, rank: 2..3, formats: public, dtypes: float32 }
  hPreOptional:
    type: tensor
    direction: out
    optional: true
    rank: 2..3
    formats: public
    dtypes: float32
    sizes: [[B, S, N], [T, N]]
unread:
  - '9.1.0 aclnnMhcPre.md:273: error conditions that are not rules yet'
