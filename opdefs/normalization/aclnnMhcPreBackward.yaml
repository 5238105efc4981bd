# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMhcPreBackward
summary: Computes the gradients of mhcPre.
extends: mhcPre
releases: [9.1.0]
products: ascend-950
params:
  x: tensor
  phi: tensor
  alpha: tensor
  gradHIn: { type: tensor, formats: public, dtype: x.dtype, sizes: [...Tokens, D] }
  gradHPost: { type: tensor, formats: public, dtypes: float32, sizes: [...Tokens, N] }
  gradHRes: { type: tensor, formats: public, dtypes: float32, sizes: [...Tokens, N, N] }
  invRms: { type: tensor, formats: public, dtypes: float32, sizes: [...Tokens], note: From the forward op. }
  hMix: { type: tensor, formats: public, dtypes: float32, sizes: [...Tokens, mixes], note: From the forward op. }
  hPre: { type: tensor, formats: public, dtypes: float32, sizes: [...Tokens, N], note: From the forward op. }
  hPost: { type: tensor, formats: public, dtypes: float32, sizes: [...Tokens, N], note: From the forward op. }
  gamma: { type: tensor, optional: true, formats: public, dtypes: float32, sizes: [N, D], note: The weights of the RMS normalization. }
  gradXPostOptional:
    type: tensor
    optional: true
    formats: public
    dtype: x.dtype
    shape: x.shape
    note: The gradX of mhcPostBackward, which is added to this one.
  hcEps: { type: float, default: 1.0e-6, note: As given to the forward op. }
  gradX: { type: tensor, direction: out, const: true, shape: x.shape, dtype: x.dtype }
  gradPhi: { type: tensor, direction: out, const: true, dtypes: float32, shape: phi.shape }
  gradAlpha: { type: tensor, direction: out, const: true, dtypes: float32, sizes: [3] }
  gradBias: { type: tensor, direction: out, const: true, dtypes: float32, sizes: [mixes] }
  gradGamma: { type: tensor, direction: out, const: true, optional: true, when: gamma !== null, defaultDtype: float32, defaultSizes: [N, D] }
rules:
  - { use: present(gradGamma), when: gamma !== null, first: true }
  - use: notEmpty(x)
  - { use: 'sameShape(gradGamma, gamma)', breaks: { gamma: 'float32[4, 64]', gradGamma: 'float32[4, 65]' } }
  - { use: 'sameDtype(gradGamma, gamma)', breaks: { gamma: 'float32[4, 64]', gradGamma: 'float16[4, 64]' } }
  - { use: 'oneOf(N, [4, 6, 8])', status: 561002 }
  - { use: 'multipleOf(D, 64)', status: 561002, breaks: { x: 'float16[2, 4, 32]', phi: 'float32[24, 128]', gradHIn: 'float16[2, 32]' } }
  - { use: 'atMost(D, 16384)', status: 561002, breaks: { x: 'float16[2, 4, 16448]', phi: 'float32[24, 65792]', gradHIn: 'float16[2, 16448]' } }
example:
  x: float16[2, 4, 64]
  phi: float32[24, 256]
  alpha: float32[3]
  gradHIn: float16[2, 64]
  gradHPost: float32[2, 4]
  gradHRes: float32[2, 4, 4]
  invRms: float32[2]
  hMix: float32[2, 24]
  hPre: float32[2, 4]
  hPost: float32[2, 4]
