# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddRmsNorm
summary: Applies RMS normalization to x1 + x2, and gives the sum as well.
extends: rmsNormBase
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  x1: { type: tensor, dtypes: floats, rank: 1..8 }
  x2: { type: tensor, dtype: x1.dtype, shape: x1.shape }
  gamma: { type: tensor, dtype: x1.dtype, rank: 1..8 }
  epsilon: double
  yOut: { type: tensor, direction: out, dtype: x1.dtype, shape: x1.shape, contiguous: true }
  rstdOut:
    type: tensor
    direction: out
    optional: true
    dtypes: float32
    rank: 0..8
    defaultShape: layerStatistics(x1, gamma.rank)
    contiguous: true
    note: The reciprocal of each root mean square.
  xOut: { type: tensor, direction: out, optional: true, dtype: x1.dtype, shape: x1.shape, contiguous: true, note: The sum. }
rules:
  - { first: true, when: rstdOut !== null, use: present(xOut) }
  - when: rstdOut === null
    require: x1.dtype !== float32 && gamma.rank <= 2
    message: without rstdOut, x1 ({x1.dtype}) must be a 16-bit float, and gamma ({gamma.shape}) have at most two axes
  - accept: x1.empty || gamma.empty
  - { when: rstdOut !== null, use: 'atMost(gamma.rank, x1.rank)', status: 561002, guard: true }
  - use: receivesShape(rstdOut, layerStatistics(x1, gamma.rank))
  - use: receivesFormat(yOut, x1)
  - use: receivesFormat(rstdOut, x1)
  - use: receivesFormat(xOut, x1)
  - { use: 'normalizesOver(x1, gamma.shape)', when: 'rstdOut !== null', status: 561002 }
  - when: rstdOut === null
    require: gamma.shape === [1, x1.shape[-1]]
    status: 561002
    message: gamma has shape {gamma.shape}, but without rstdOut it must have {[1, x1.shape[-1]]}
  - { use: 'atLeast(epsilon, 0)', status: 561002 }
example: { x1: 'float16[2, 16]', x2: 'float16[2, 16]', gamma: 'float16[16]' }
changes:
  8.1.RC1, 8.5.0:
    params:
      yOut: { const: true }
      rstdOut: { const: true }
      xOut: { const: true }
