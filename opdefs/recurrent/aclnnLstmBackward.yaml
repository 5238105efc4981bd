# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLstmBackward
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  input: { type: tensor, formats: public, dtypes: [float32, float16] }
  hx: { type: tensors, formats: public, dtypes: [float32, float16] }
  params:
    type: tensors
    formats: public
    dtypes: [float32, float16]
  dy: { type: tensor, formats: public, dtypes: [float32, float16] }
  dh: { type: tensor, rank: 3, formats: public, dtypes: [float32, float16] }
  dc: { type: tensor, rank: 3, formats: public, dtypes: [float32, float16] }
  i: { type: tensors, rank: 3, formats: public, dtypes: [float32, float16] }
  g: { type: tensors, rank: 3, formats: public, dtypes: [float32, float16] }
  f: { type: tensors, rank: 3, formats: public, dtypes: [float32, float16] }
  o: { type: tensors, rank: 3, formats: public, dtypes: [float32, float16] }
  h: { type: tensors, rank: 3, formats: public, dtypes: [float32, float16] }
  c: { type: tensors, rank: 3, formats: public, dtypes: [float32, float16] }
  tanhc: { type: tensors, rank: 3, formats: public, dtypes: [float32, float16] }
  batchSizesOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  hasBias: bool
  numLayers: int64
  dropout: double
  train: bool
  bidirectional: bool
  batchFirst: bool
  outputMask: bools
  dxOut: { type: tensor, direction: out, formats: public, dtypes: [float32, float16] }
  dhPrevOut: { type: tensor, direction: out, rank: 3, formats: public, dtypes: [float32, float16] }
  dcPrevOut: { type: tensor, direction: out, rank: 3, formats: public, dtypes: [float32, float16] }
  dparamsOut: { type: tensors, direction: out, formats: public, dtypes: [float32, float16] }
changes:
  9.2.0-beta.2: { products: from-a2 }
unread:
  - '9.1.0 aclnnLstmBackward.md:229: no entry for dropout'
  - '9.1.0 aclnnLstmBackward.md:294: the rank of input'
  - '9.1.0 aclnnLstmBackward.md:306: the rank of hx'
  - '9.1.0 aclnnLstmBackward.md:316: the rank of params'
  - '9.1.0 aclnnLstmBackward.md:327: the rank of dy'
  - '9.1.0 aclnnLstmBackward.md:529: the rank of dparamsOut'
