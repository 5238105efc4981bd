# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceFillDiagonal
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, a2-a3]
params:
  selfRef:
    type: tensor
    direction: inout
    rank: 1..2
    formats: public
    dtypes: { all: [reals, bool, complex64], atlas-inference: [+bfloat16] }
  fillValue: { type: scalar, dtypes: int64 }
  wrap: bool
changes:
  8.1.RC1, 8.5.0:
    params:
      selfRef: { dtypes: { atlas-a3: [-complex64] } }
  9.2.0-beta.2: { products: [atlas-inference, from-a2] }
