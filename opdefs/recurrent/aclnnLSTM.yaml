# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLSTM
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  input: { type: tensor, rank: 3, formats: public, dtypes: [float32, float16] }
  params:
    type: tensors
    formats: public
    dtypes: [float32, float16]
  hx: { type: tensors, optional: true, formats: public, dtypes: [float32, float16] }
  batchSizes: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  hasBias: bool
  numLayers: int64
  dropout: double
  train: bool
  bidirectional: bool
  batchFirst: bool
  output: { type: tensor, direction: out, rank: 3, formats: public, dtypes: [float32, float16] }
  hy: { type: tensor, direction: out, rank: 3, formats: public, dtypes: [float32, float16] }
  cy: { type: tensor, direction: out, rank: 3, formats: public, dtypes: [float32, float16] }
  iOut: { type: tensors, direction: out, rank: 3, formats: public, dtypes: [float32, float16] }
  jOut: { type: tensors, direction: out, rank: 3, formats: public, dtypes: [float32, float16] }
  fOut: { type: tensors, direction: out, rank: 3, formats: public, dtypes: [float32, float16] }
  oOut: { type: tensors, direction: out, rank: 3, formats: public, dtypes: [float32, float16] }
  hOut: { type: tensors, direction: out, formats: public, dtypes: [float32, float16] }
  cOut: { type: tensors, direction: out, formats: public, dtypes: [float32, float16] }
  tanhCOut: { type: tensors, direction: out, formats: public, dtypes: [float32, float16] }
changes:
  9.2.0-beta.2: { products: servers }
