# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxUnpool2dBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOutput: { type: tensor, rank: 3..4, formats: public, dtypes: [integers, float32, float16, bool] }
  self: { type: tensor, rank: 3..4, formats: public, dtypes: [integers, float32, float16, bool] }
  indices: { type: tensor, rank: 3..4, formats: public, dtypes: indices }
  outputSize: ints
  out: { type: tensor, direction: out, rank: 3..4, formats: public, dtypes: [integers, float32, float16, bool] }
