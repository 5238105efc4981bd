# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMhcPreSinkhorn
releases: [9.1.0]
products: a2-a3
params:
  x: { type: tensor, rank: 4, formats: public, dtypes: [float16, bfloat16], sizes: [Bs, SeqLen, N, C] }
  phi: { type: tensor, rank: 2, formats: public, dtypes: float32, sizes: [N * N + 2 * N, N * C] }
  alpha: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  bias: { type: tensor, rank: 1, formats: public, dtypes: float32, sizes: [N * N + 2 * N] }
  hcMult: int64
  numIters: int64
  hcEps: double
  normEps: double
  needBackward: bool
  hin:
    type: tensor
    direction: out
    rank: 3
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [Bs, SeqLen, C]
    contiguous: true
  hPost:
    type: tensor
    direction: out
    rank: 3
    formats: public
    dtypes: float32
    sizes: [Bs, SeqLen, N]
    contiguous: true
  hRes:
    type: tensor
    direction: out
    rank: 3
    formats: public
    dtypes: float32
    sizes: [Bs, SeqLen, N * N]
    contiguous: true
  hPre:
    type: tensor
    direction: out
    optional: true
    rank: 3
    formats: public
    dtypes: float32
    sizes: [Bs, SeqLen, N]
    contiguous: true
  hcBeforeNorm:
    type: tensor
    direction: out
    optional: true
    rank: 3
    formats: public
    dtypes: float32
    sizes: [Bs, SeqLen, N * N + 2 * N]
    contiguous: true
  invRms:
    type: tensor
    direction: out
    optional: true
    rank: 3
    formats: public
    dtypes: float32
    sizes: [Bs, SeqLen, 1]
    contiguous: true
  sumOut: { type: tensor, direction: out, optional: true, rank: 4, formats: public, dtypes: float32, contiguous: true }
  normOut: { type: tensor, direction: out, optional: true, rank: 5, formats: public, dtypes: float32, contiguous: true }
unread:
  - '9.1.0 aclnnMhcPreSinkhorn.md:355,360,363,366: error conditions that are not rules yet'
