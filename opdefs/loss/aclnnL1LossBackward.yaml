# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnL1LossBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput:
    type: tensor
    rank: 1..8
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  self:
    type: tensor
    rank: 1..8
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  target:
    type: tensor
    rank: 1..8
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  reduction: int64
  gradInput:
    type: tensor
    direction: out
    rank: 1..8
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
