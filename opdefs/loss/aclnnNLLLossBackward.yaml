# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNLLLossBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOutput: { type: tensor, formats: public, dtypes: { all: floats, atlas-training: [+bfloat16] } }
  self: { type: tensor, formats: public, dtypes: { all: floats, atlas-training: [+bfloat16] } }
  target: { type: tensor, formats: public, dtypes: [indices, uint8] }
  weight: { type: tensor, rank: 1, formats: public, dtypes: { all: floats, atlas-training: [+bfloat16] } }
  reduction: int64
  ignoreIndex: int64
  totalWeight: { type: tensor, rank: 1, formats: public, dtypes: { all: floats, atlas-training: [+bfloat16] } }
  out: { type: tensor, direction: out, formats: public, dtypes: { all: floats, atlas-training: [+bfloat16] } }
