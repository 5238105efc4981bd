# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnReplicationPad1dBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput:
    type: tensor
    rank: 2..3
    formats: public
    dtypes:
      all: [floats, complexes, float64]
      atlas-training, atlas-inference: [+bfloat16]
  self:
    type: tensor
    rank: 2..3
    formats: public
    dtypes:
      all: [floats, complexes, float64]
      atlas-training, atlas-inference: [+bfloat16]
  padding: ints
  gradInput:
    type: tensor
    direction: out
    rank: 2..3
    formats: public
    dtypes:
      all: [floats, complexes, float64]
      atlas-training, atlas-inference: [+bfloat16]
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, atlas-inference, a2-a3] }
