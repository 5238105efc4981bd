# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMhcPreSinkhornBackward
summary: Computes the gradients of mhcPreSinkhorn.
extends: mhcPre
releases: [9.1.0]
products: from-a2
params:
  gradHin: { type: tensor, dtype: x.dtype, sizes: [...Tokens, D] }
  gradHPost: { type: tensor, dtypes: float32, sizes: [...Tokens, N] }
  gradHRes: { type: tensor, dtypes: float32, sizes: [[...Tokens, N * N], [...Tokens, N, N]] }
  x: { type: tensor, rank: 4 }
  phi: tensor
  alpha: tensor
  bias: tensor
  hPre: { type: tensor, dtypes: float32, sizes: [...Tokens, N], note: From the forward op. }
  hcBeforeNorm: { type: tensor, dtypes: float32, sizes: [...Tokens, mixes], note: From the forward op. }
  invRms: { type: tensor, dtypes: float32, sizes: [...Tokens, 1], note: From the forward op. }
  sumOut: { type: tensor, dtypes: float32, sizes: [2 * Rounds, ...Tokens, N], note: From the forward op. }
  normOut: { type: tensor, dtypes: float32, sizes: [2 * Rounds, ...Tokens, N, N], note: From the forward op. }
  hcEps: double
  gradX: { type: tensor, direction: out, const: true, dtype: x.dtype, sizes: [...Tokens, N, D], contiguous: true }
  gradPhi: { type: tensor, direction: out, const: true, dtypes: float32, sizes: [mixes, N * D], contiguous: true }
  gradAlpha: { type: tensor, direction: out, const: true, dtypes: float32, sizes: [3], contiguous: true }
  gradBias: { type: tensor, direction: out, const: true, dtypes: float32, sizes: [mixes], contiguous: true }
rules:
  - { use: sizes, status: 561002 }
  - { use: 'equal(N, 4)', products: a2-a3, status: 561002 }
  - use: equal(Rounds, 20)
    products: a2-a3
    status: 561002
    breaks: { sumOut: 'float32[2, 1, 2, 4]', normOut: 'float32[2, 1, 2, 4, 4]' }
  - { use: 'multipleOf(D, 128)', products: a2-a3, status: 561002, breaks: { gradHin: 'float16[1, 2, 64]', x: 'float16[1, 2, 4, 64]', phi: 'float32[24, 256]' } }
  - { use: 'between(D, 1, 99999)', products: a2-a3, status: 561002, breaks: { gradHin: 'float16[1, 2, 0]', x: 'float16[1, 2, 4, 0]', phi: 'float32[24, 0]' } }
example:
  gradHin: float16[1, 2, 128]
  gradHPost: float32[1, 2, 4]
  gradHRes: float32[1, 2, 16]
  x: float16[1, 2, 4, 128]
  phi: float32[24, 512]
  alpha: float32[3]
  bias: float32[24]
  hPre: float32[1, 2, 4]
  hcBeforeNorm: float32[1, 2, 24]
  invRms: float32[1, 2, 1]
  sumOut: float32[40, 1, 2, 4]
  normOut: float32[40, 1, 2, 4, 4]
