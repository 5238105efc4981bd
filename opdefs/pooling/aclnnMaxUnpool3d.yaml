# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxUnpool3d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, rank: 4..5, formats: public, dtypes: [integers, float32, float16, float64] }
  indices: { type: tensor, rank: 4..5, formats: public, dtypes: indices }
  outputSize: ints
  stride: { type: ints, optional: true }
  padding: { type: ints, optional: true }
  outRef: { type: tensor, direction: inout, rank: 4..5, formats: public, dtypes: [integers, float32, float16, float64] }
