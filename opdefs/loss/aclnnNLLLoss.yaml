# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNLLLoss
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    rank: 1..2
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  target: { type: tensor, formats: public, dtypes: [indices, uint8] }
  weight:
    type: tensor
    rank: 1
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  reduction: int64
  ignoreIndex: int64
  out:
    type: tensor
    direction: out
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  totalWeightOut:
    type: tensor
    direction: out
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
