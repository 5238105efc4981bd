# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaskedCausalConv1d
releases: [9.1.0]
products: ascend-950
params:
  x: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16], sizes: [S, B, H] }
  weight: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16], sizes: [W, H] }
  maskOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: bool, sizes: [B, S] }
  out:
    type: tensor
    direction: out
    rank: 3
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [S, B, H]
    dtype: x.dtype
    contiguous: true
unread:
  - '9.1.0 aclnnMaskedCausalConv1d.md:193: error conditions that are not rules yet'
