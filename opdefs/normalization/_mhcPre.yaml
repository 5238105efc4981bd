# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: mhcPre
let:
  mixes: N * N + 2 * N
params:
  x:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [...Tokens, N, D]
    note: The N residual streams of each token, each of D values.
  phi:
    type: tensor
    formats: public
    dtypes: float32
    sizes: [mixes, N * D]
    note: Projects the normalised streams to the input, output and mixing weights.
  alpha: { type: tensor, formats: public, dtypes: float32, sizes: [3], note: A factor for each of the three kinds of weight. }
  bias: { type: tensor, formats: public, dtypes: float32, sizes: [mixes], note: Added to the scaled projection. }
  normEps: { type: double, default: 1.0e-6, note: Added to the mean square. }
  hcEps: { type: double, default: 1.0e-6, note: Keeps the weights away from 0. }
