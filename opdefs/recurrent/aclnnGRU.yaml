# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGRU
releases: [9.2.0-beta.2]
products: a2-a3
params:
  input: { type: tensor, rank: 2..3, formats: public, dtypes: [float32, float16] }
  params:
    type: tensors
    rank: 2
    formats: public
    dtypes: [float32, float16]
  hx: { type: tensor, optional: true, formats: public, dtypes: [float32, float16] }
  batchSizes: { type: tensor, optional: true, formats: public, dtypes: int64 }
  hasBias: bool
  numLayers: int64
  dropout: double
  train: bool
  bidirection: bool
  batchFirst: bool
  output: { type: tensor, direction: out, rank: 2..3, formats: public, dtypes: [float32, float16] }
  hy: { type: tensor, direction: out, formats: public, dtypes: [float32, float16] }
  rOut: { type: tensors, direction: out, optional: true, rank: 2..3, formats: public, dtypes: [float32, float16] }
  zOut: { type: tensors, direction: out, optional: true, rank: 2..3, formats: public, dtypes: [float32, float16] }
  nOut: { type: tensors, direction: out, optional: true, rank: 2..3, formats: public, dtypes: [float32, float16] }
  hnOut: { type: tensors, direction: out, optional: true, rank: 2..3, formats: public, dtypes: [float32, float16] }
  hOut: { type: tensors, direction: out, optional: true, rank: 2..3, formats: public, dtypes: [float32, float16] }
unread:
  - '9.2.0-beta.2 aclnnGRU.md:141: the rank of hx'
  - '9.2.0-beta.2 aclnnGRU.md:151: the rank of batchSizes'
  - '9.2.0-beta.2 aclnnGRU.md:231: the rank of hy'
