# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSeluBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  gradOutput: { type: tensor, rank: 1..8, formats: public, dtypes: [floats, int8, int32] }
  result: { type: tensor, rank: 1..8, formats: public, dtypes: [floats, int8, int32] }
  gradInput: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: [floats, int8, int32] }
changes:
  9.2.0-beta.2: { products: servers }
