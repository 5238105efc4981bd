# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGRUBackward
releases: [9.2.0-beta.2]
products: a2-a3
params:
  input: { type: tensor, formats: public, dtypes: [float32, float16] }
  params:
    type: tensors
    formats: public
    dtypes: [float32, float16]
  hx: { type: tensor, formats: public, dtypes: [float32, float16] }
  dy: { type: tensor, rank: 3, formats: public, dtypes: [float32, float16] }
  dh: { type: tensor, rank: 3, formats: public, dtypes: [float32, float16] }
  r: { type: tensors, formats: public, dtypes: [float32, float16] }
  z: { type: tensors, formats: public, dtypes: [float32, float16] }
  n: { type: tensors, formats: public, dtypes: [float32, float16] }
  hn: { type: tensors, formats: public, dtypes: [float32, float16] }
  h: { type: tensors, formats: public, dtypes: [float32, float16] }
  batchSizes: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  hasBias: bool
  numLayers: int64
  bidirection: bool
  batchFirst: bool
  dxOut: { type: tensor, direction: out, rank: 3, formats: public, dtypes: [float32, float16] }
  dhPrevOut: { type: tensor, direction: out, rank: 3, formats: public, dtypes: [float32, float16] }
  dparamsOut: { type: tensors, direction: out, formats: public, dtypes: [float32, float16] }
unread:
  - '9.2.0-beta.2 aclnnGRUBackward.md:108: the rank of input'
  - '9.2.0-beta.2 aclnnGRUBackward.md:120: the rank of params'
  - '9.2.0-beta.2 aclnnGRUBackward.md:131: the rank of hx'
  - '9.2.0-beta.2 aclnnGRUBackward.md:161: the rank of r'
  - '9.2.0-beta.2 aclnnGRUBackward.md:171: the rank of z'
  - '9.2.0-beta.2 aclnnGRUBackward.md:181: the rank of n'
  - '9.2.0-beta.2 aclnnGRUBackward.md:191: the rank of h_n'
  - '9.2.0-beta.2 aclnnGRUBackward.md:201: the rank of h'
  - '9.2.0-beta.2 aclnnGRUBackward.md:281: the rank of dparamsOut'
