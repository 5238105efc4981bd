# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMhcPreSinkhorn
summary: Computes mhcPre, and mhcSinkhorn of its mixing weights.
extends: mhcPre
releases: [9.1.0]
products: from-a2
params:
  x: { type: tensor, rank: 4 }
  phi: tensor
  alpha: tensor
  bias: tensor
  hcMult: { type: int64, default: 4, note: The number of streams; only 4. }
  numIters: { type: int64, default: 20, note: Rounds of normalising rows and columns; only 20. }
  hcEps: double
  normEps: double
  needBackward: { type: bool, default: true, note: Whether the last five outputs are produced. }
  hin:
    type: tensor
    direction: out
    formats: public
    dtypes: [float16, bfloat16]
    defaultDtype: x.dtype
    sizes: [...Tokens, D]
    contiguous: true
    note: The input of the layer.
  hPost: { type: tensor, direction: out, formats: public, dtypes: float32, sizes: [...Tokens, N], contiguous: true, note: The output weights. }
  hRes: { type: tensor, direction: out, formats: public, dtypes: float32, sizes: [...Tokens, N * N], contiguous: true, note: The mixing weights. }
  hPre:
    type: tensor
    direction: out
    optional: true
    when: needBackward
    defaultDtype: float32
    defaultSizes: [...Tokens, N]
    contiguous: true
    note: The input weights.
  hcBeforeNorm:
    type: tensor
    direction: out
    optional: true
    when: needBackward
    defaultDtype: float32
    defaultSizes: [...Tokens, mixes]
    contiguous: true
    note: The projection before it is normalised.
  invRms:
    type: tensor
    direction: out
    optional: true
    when: needBackward
    defaultDtype: float32
    defaultSizes: [...Tokens, 1]
    contiguous: true
    note: The reciprocal of each root mean square.
  sumOut:
    type: tensor
    direction: out
    optional: true
    when: needBackward
    defaultDtype: float32
    defaultSizes: [2 * numIters, ...Tokens, N]
    contiguous: true
    note: The sums of each half step.
  normOut:
    type: tensor
    direction: out
    optional: true
    when: needBackward
    defaultDtype: float32
    defaultSizes: [2 * numIters, ...Tokens, N, N]
    contiguous: true
    note: The matrix after each half step.
rules:
  - use: equal(hcMult, 4)
  - use: equal(N, hcMult)
    breaks: { x: 'float16[1, 2, 2, 128]', phi: 'float32[8, 256]', bias: 'float32[8]' }
  - use: equal(numIters, 20)
  - { use: 'savedForBackward(hPre, [...Tokens, N])', when: needBackward }
  - { use: 'savedForBackward(hcBeforeNorm, [...Tokens, mixes])', when: needBackward }
  - { use: 'savedForBackward(invRms, [...Tokens, 1])', when: needBackward }
  - { use: 'savedForBackward(sumOut, [2 * numIters, ...Tokens, N])', when: needBackward }
  - { use: 'savedForBackward(normOut, [2 * numIters, ...Tokens, N, N])', when: needBackward }
  - accept: x.empty
  - { use: 'sameDtype(hin, x)', status: 561002 }
example: { x: 'float16[1, 2, 4, 128]', phi: 'float32[24, 512]', alpha: 'float32[3]', bias: 'float32[24]' }
