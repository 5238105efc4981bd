# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRmsNorm
summary: Divides by the root mean square over the last axes, then scales.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  x: { type: tensor, rank: 1..8, dtypes: floats }
  gamma: { type: tensor, note: The scale; its shape names the normalised axes. }
  epsilon: { type: double, default: 1.0e-6, note: Added to the mean square. }
  yOut: { type: tensor, direction: out, const: true, shape: x.shape, dtype: x.dtype, contiguous: true }
  rstdOut:
    type: tensor
    direction: out
    const: true
    dtypes: float32
    defaultShape: layerStatistics(x, gamma.rank)
    contiguous: true
    note: The reciprocal of the root mean square.
rules:
  - use: dtypeOrFloat32(gamma, x)
  - { use: 'sameDtype(gamma, x)', products: before-a2 }
  - use: yOut.dtype
  - { use: 'normalizesOver(x, gamma.shape)', status: 561002 }
  - { use: yOut.shape, status: 561002 }
  - { use: notEmpty(x), when: '!rstdOut.empty', status: 561002 }
  - { use: 'keepsOrReduces(rstdOut, x)', status: 561002 }
  - { use: 'atLeast(epsilon, 0)', status: 561002 }
example: { x: 'float16[2, 16]', gamma: 'float16[16]' }
