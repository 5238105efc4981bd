# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMhcPreSinkhornBackward
releases: [9.1.0]
products: from-a2
params:
  gradHin: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16], sizes: [B, S, C] }
  gradHPost: { type: tensor, rank: 3, formats: public, dtypes: float32, sizes: [B, S, N] }
  gradHRes: { type: tensor, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, S, N * N], [B, S, N, N]] }
  x: { type: tensor, rank: 4, formats: public, dtypes: [float16, bfloat16], sizes: [B, S, N, C] }
  phi: { type: tensor, rank: 2, formats: public, dtypes: float32, sizes: [_, N * C] }
  alpha: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  bias: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  hPre: { type: tensor, rank: 3, formats: public, dtypes: float32, sizes: [B, S, N] }
  hcBeforeNorm: { type: tensor, rank: 3, formats: public, dtypes: float32, sizes: [B, S, N * N + 2 * N] }
  invRms: { type: tensor, rank: 3, formats: public, dtypes: float32, sizes: [B, S, 1] }
  sumOut: { type: tensor, rank: 4, formats: public, dtypes: float32, sizes: [2 * SkIterCount, B, S, N] }
  normOut: { type: tensor, rank: 5, formats: public, dtypes: float32, sizes: [2 * SkIterCount, B, S, N, N] }
  hcEps: double
  gradX:
    type: tensor
    direction: out
    rank: 4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [B, S, N, C]
  gradPhi: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: float32 }
  gradAlpha: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: float32, sizes: [3] }
  gradBias: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: float32 }
unread:
  - '9.1.0 aclnnMhcPreSinkhornBackward.md:527,532,537,540,543: error conditions that are not rules yet'
