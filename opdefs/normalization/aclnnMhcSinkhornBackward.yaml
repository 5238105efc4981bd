# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMhcSinkhornBackward
summary: Computes the gradient of mhcSinkhorn.
releases: [9.1.0]
products: ascend-950
let:
  # Two half steps, each with its rows padded to 8 values.
  sumsPerRound: 2 * prod(Tokens) * 8
  rounds: sumOut.numel / sumsPerRound
params:
  gradOutput: { type: tensor, rank: 3..4, dtypes: float32, sizes: [...Tokens, N, N], note: The gradient of the forward result. }
  normOut: { type: tensor, direction: in, dtypes: float32, note: From the forward op. }
  sumOut: { type: tensor, direction: in, dtypes: float32, note: From the forward op. }
  out: { type: tensor, direction: out, dtypes: float32, shape: gradOutput.shape }
rules:
  - use: oneOf(N, [4, 6, 8])
  - use: sameFormat(out, gradOutput)
  - accept: gradOutput.empty
  - require: sumOut.rank === 1 && isWhole(rounds) && rounds >= 1 && rounds <= 100
    status: 561002
    param: sumOut
    message: sumOut has shape {sumOut.shape}, but must have one axis, with {sumsPerRound} values for each of 1 to 100 rounds
  - { use: 'quantShaped(normOut, [sumOut.numel * N])', status: 561002 }
example: { gradOutput: 'float32[2, 4, 4]', normOut: 'float32[128]', sumOut: 'float32[32]' }
