# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaskedCausalConv1dBackward
releases: [9.1.0]
products: ascend-950
params:
  gradY: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16], sizes: [S, B, H] }
  x: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  weight: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16], sizes: [W, H] }
  maskOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: bool, sizes: [B, S] }
  gradXOut:
    type: tensor
    direction: out
    rank: 3
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    shape: gradY.shape
    dtype: gradY.dtype
    contiguous: true
  gradWeightOut:
    type: tensor
    direction: out
    rank: 2
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    shape: weight.shape
    dtype: gradY.dtype
    contiguous: true
unread:
  - '9.1.0 aclnnMaskedCausalConv1dBackward.md:231: error conditions that are not rules yet'
