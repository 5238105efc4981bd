# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMhcSinkhorn
summary: Makes square matrices doubly stochastic, by a softmax and then normalising columns and rows in turn.
releases: [9.1.0]
products: ascend-950
let:
  # Each half step keeps its rows padded to 8 values.
  sums: 2 * numIters * prod(Tokens) * 8
params:
  x: { type: tensor, rank: 3..4, dtypes: float32, sizes: [...Tokens, N, N], note: A matrix for each token. }
  eps: { type: float, default: 1.0e-6, note: Added to each divisor. }
  numIters: { type: int64, default: 20, note: Rounds of normalising. }
  output: { type: tensor, direction: out, dtypes: float32, shape: x.shape }
  normOut:
    type: tensor
    direction: out
    optional: true
    dtypes: float32
    defaultShape: '[max(sums, 0) * N]'
    contiguous: true
    note: The matrices after each half step, for the backward op. Written only together with sumOut.
  sumOut:
    type: tensor
    direction: out
    optional: true
    dtypes: float32
    defaultShape: '[max(sums, 0)]'
    contiguous: true
    note: The sums of each half step, for the backward op.
rules:
  - use: between(numIters, 1, 100)
  - use: oneOf(N, [4, 6, 8])
  - use: sameFormat(output, x)
  - use: notEmpty(x)
example: { x: 'float32[2, 4, 4]' }
