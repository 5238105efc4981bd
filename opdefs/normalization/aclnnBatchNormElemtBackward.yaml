# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchNormElemtBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOut: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  input: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  mean: { type: tensor, rank: 1, formats: public, dtypes: floats }
  invstd: { type: tensor, rank: 1, formats: public, dtypes: floats }
  weight: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  sumDy: { type: tensor, rank: 1, formats: public, dtypes: floats }
  sumDyXmu: { type: tensor, rank: 1, formats: public, dtypes: floats }
  counter: { type: tensor, rank: 1..8, formats: public, const: false, dtypes: [float32, float16, int32] }
  gradInput: { type: tensor, direction: out, rank: 2..8, formats: public, dtypes: floats }
