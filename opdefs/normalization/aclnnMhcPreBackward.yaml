# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMhcPreBackward
releases: [9.1.0]
products: ascend-950
params:
  x: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S, N, D], [T, N, D]] }
  phi: { type: tensor, rank: 2, formats: public, dtypes: float32, sizes: [2 * N + N * N, N * D] }
  alpha: { type: tensor, rank: 1, dtypes: float32 }
  gradHIn: { type: tensor, rank: 2..3, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S, D], [T, D]] }
  gradHPost: { type: tensor, rank: 2..3, formats: public, dtypes: float32, sizes: [[B, S, N], [T, N]] }
  gradHRes: { type: tensor, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, S, N, N], [T, N, N]] }
  invRms: { type: tensor, rank: 1..2, formats: public, dtypes: float32, sizes: [[B, S], [T]] }
  hMix:
    type: tensor
    rank: 2..3
    formats: public
    dtypes: float32
    sizes: [[B, S, 2 * N + N * N], [T, 2 * N + N * N]]
  hPre: { type: tensor, rank: 2..3, formats: public, dtypes: float32, sizes: [[B, S, N], [T, N]] }
  hPost: { type: tensor, rank: 2..3, formats: public, dtypes: float32, sizes: [[B, S, N], [T, N]] }
  gamma: { type: tensor, optional: true, rank: 2, formats: public, dtypes: float32, sizes: [N, D] }
  gradXPostOptional:
    type: tensor
    optional: true
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S, N, D], [T, N, D]]
  hcEps: float
  gradX:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [[B, S, N, D], [T, N, D]]
  gradPhi:
    type: tensor
    direction: out
    rank: 2
    formats: public
    const: true
    dtypes: float32
    sizes: [2 * N + N * N, N * D]
  gradAlpha: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: float32, sizes: [3] }
  gradBias:
    type: tensor
    direction: out
    rank: 1
    formats: public
    const: true
    dtypes: float32
    sizes: [2 * N + N * N]
  gradGamma:
    type: tensor
    direction: out
    optional: true
    rank: 2
    formats: public
    const: true
    dtypes: float32
    sizes: [N, D]
unread:
  - '9.1.0 aclnnMhcPreBackward.md:482: error conditions that are not rules yet'
