# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMhcPostBackward
releases: [9.1.0]
products: from-a2
params:
  gradOutput:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S, N, D], [T, N, D]]
  x: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S, N, D], [T, N, D]] }
  hRes: { type: tensor, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, S, N, N], [T, N, N]] }
  hOut: { type: tensor, rank: 2..3, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S, D], [T, D]] }
  hPost: { type: tensor, rank: 2..3, formats: public, dtypes: float32, sizes: [[B, S, N], [T, N]] }
  gradX:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S, N, D], [T, N, D]]
    dtype: gradOutput.dtype
  gradHRes:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    dtypes: float32
    sizes: [[B, S, N, N], [T, N, N]]
    dtype: hRes.dtype
  gradHOut:
    type: tensor
    direction: out
    rank: 2..3
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S, D], [T, D]]
    dtype: hOut.dtype
  gradHPost:
    type: tensor
    direction: out
    rank: 2..3
    formats: public
    dtypes: float32
    sizes: [[B, S, N], [T, N]]
    dtype: hPost.dtype
unread:
  - '9.1.0 aclnnMhcPostBackward.md:241,244: error conditions that are not rules yet'
