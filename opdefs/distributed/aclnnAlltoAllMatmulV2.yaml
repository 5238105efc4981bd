# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAlltoAllMatmulV2
releases: [9.1.0]
products: from-a2
params:
  x1: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  x2: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  biasOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  alltoAllAxesOptional: { type: ints, optional: true }
  group: string
  commMode: string
  transposeX1: bool
  transposeX2: bool
  output:
    type: tensor
    direction: out
    rank: 2
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    dtype: x1.dtype
    contiguous: true
  alltoAllOutOptional:
    type: tensor
    direction: out
    optional: true
    rank: 2
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    contiguous: true
unread:
  - '9.1.0 aclnnAlltoAllMatmulV2.md:242,245,248,251,254,257: error conditions that are not rules yet'
