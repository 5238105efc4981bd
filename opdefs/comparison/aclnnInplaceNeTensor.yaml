# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceNeTensor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  selfRef:
    type: tensor
    direction: inout
    dtypes: { all: [reals, complexes, uint64, bool], atlas-training: [+bfloat16] }
  other: { type: tensor, dtypes: { all: [reals, complexes, uint64, bool], atlas-training: [+bfloat16] } }
changes:
  8.1.RC1, 8.5.0:
    params:
      selfRef: { formats: public, dtypes: { atlas-a3: [-uint64] } }
      other: { formats: public, dtypes: { atlas-a3: [-uint64] } }
unread:
  - '9.1.0 aclnnNeTensor&aclnnInplaceNeTensor.md:260: the rank of selfRef'
  - '9.1.0 aclnnNeTensor&aclnnInplaceNeTensor.md:270: the rank of other'
