# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxUnpool3dBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOutput: { type: tensor, rank: 4..5, formats: public, dtypes: [integers, float32, float16, float64] }
  self: { type: tensor, rank: 4..5, formats: public, dtypes: [integers, float32, float16, float64] }
  indices: { type: tensor, rank: 4..5, formats: public, dtypes: int64 }
  outputSize: ints
  stride: ints
  padding: ints
  out: { type: tensor, direction: out, rank: 4..5, formats: public, dtypes: [integers, float32, float16, float64] }
