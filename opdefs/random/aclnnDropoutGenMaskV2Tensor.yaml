# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDropoutGenMaskV2Tensor
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  shape: ints
  prob: double
  seedTensor: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  offsetTensor: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  offset: int64
  probDataType: { type: dtype, dtypes: floats }
  out: { type: tensor, direction: out, formats: public, dtypes: uint8 }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
unread:
  - '9.1.0 aclnnDropoutGenMaskV2Tensor.md:132: the rank of out'
