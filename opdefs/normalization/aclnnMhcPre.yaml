# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMhcPre
summary: Computes a layer's input from the residual streams of a manifold-constrained hyper-connection (mHC), and the weights for mhcPost.
extends: mhcPre
releases: [9.1.0]
products: ascend-950
params:
  x: tensor
  phi: tensor
  alpha: tensor
  bias: tensor
  gammaOptional: { type: tensor, optional: true, formats: public, dtypes: float32, sizes: [N, D], note: The weights of the RMS normalization. }
  normEps: double
  hcEps: double
  hIn: { type: tensor, direction: out, defaultSizes: [...Tokens, D], defaultDtype: x.dtype, note: The input of the layer. }
  hPost: { type: tensor, direction: out, defaultSizes: [...Tokens, N], defaultDtype: float32, note: The output weights. }
  hRes: { type: tensor, direction: out, defaultSizes: [...Tokens, N, N], defaultDtype: float32, note: The mixing weights before mhcSinkhorn. }
  invRmsOptional:
    type: tensor
    direction: out
    optional: true
    defaultSizes: [...Tokens]
    defaultDtype: float32
    note: The reciprocal of each root mean square.
  hMixOptional: { type: tensor, direction: out, optional: true, defaultSizes: [...Tokens, mixes], defaultDtype: float32, note: The projection. }
  hPreOptional: { type: tensor, direction: out, optional: true, defaultSizes: [...Tokens, N], defaultDtype: float32, note: The input weights. }
rules:
  - use: notEmpty(x)
  - use: oneOf(N, [4, 6, 8])
    breaks: { x: 'float16[2, 2, 16]', phi: 'float32[8, 32]', bias: 'float32[8]' }
  - { use: 'multipleOf(D, 16)', breaks: { x: 'float16[2, 4, 8]', phi: 'float32[24, 32]' } }
  - { use: 'atMost(D, 16384)', status: 561002, breaks: { x: 'float16[2, 4, 16400]', phi: 'float32[24, 65600]' } }
  - use: receives(hIn, [...Tokens, D], x.dtype)
  - use: receives(hPost, [...Tokens, N], float32)
  - use: receives(hRes, [...Tokens, N, N], float32)
  - use: receives(invRmsOptional, Tokens, float32)
  - use: receives(hMixOptional, [...Tokens, mixes], float32)
  - use: receives(hPreOptional, [...Tokens, N], float32)
example: { x: 'float16[2, 4, 16]', phi: 'float32[24, 64]', alpha: 'float32[3]', bias: 'float32[24]' }
