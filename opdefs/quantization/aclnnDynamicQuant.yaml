# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicQuant
summary: Quantizes each row symmetrically, with a scale taken from its largest magnitude.
extends: dynamicQuant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
without: [smoothing, groups]
let:
  target: int8
params:
  x: tensor
  smoothScalesOptional: { type: tensor, optional: true, shape: '[smoothed]', note: 'Multiplies x first: one value for each column.' }
  yOut: { type: tensor, direction: out, const: true, note: int8 unless given. An int32 holds eight 4-bit values. }
  scaleOut: { type: tensor, direction: out, const: true }
rules:
  - use: scaleOut.shape
  - { use: 'formatKept(x, yOut)', when: '!x.empty' }
