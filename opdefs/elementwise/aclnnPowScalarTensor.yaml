# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPowScalarTensor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: { type: scalar, dtypes: [reals, complexes] }
  exponent: { type: tensor, rank: 0..8, formats: public, dtypes: [reals, complexes] }
  out: { type: tensor, direction: out, rank: 0..8, formats: public, const: true, dtypes: [reals, unsigned, complexes] }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { dtypes: { atlas-a3: [-bfloat16] } }
      exponent: { dtypes: { atlas-a3: [-bfloat16] } }
unread:
  - '8.5.0 aclnnPowScalarTensor.md:98: the dtypes of out'
