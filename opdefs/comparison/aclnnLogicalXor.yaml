# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLogicalXor
summary: Tests whether exactly one element of each pair is non-zero, with broadcasting.
extends: logical
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  other: tensor
  out: { type: tensor, direction: out, dtypes: arithmeticDtypes }
rules:
  - accept: self.empty || other.empty
  # A complex operand is read as pairs of reals, which takes one more axis.
  - { use: 'atMost(self.rank, 7)', when: isComplex(self.dtype), breaks: { self: 'complex64[1, 1, 1, 1, 1, 1, 1, 1]' } }
  - { use: 'atMost(other.rank, 7)', when: isComplex(other.dtype), breaks: { other: 'complex64[1, 1, 1, 1, 1, 1, 1, 1]' } }
