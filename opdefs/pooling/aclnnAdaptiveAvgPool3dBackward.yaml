# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaptiveAvgPool3dBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput:
    type: tensor
    rank: 4..5
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  self:
    type: tensor
    rank: 4..5
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  out:
    type: tensor
    direction: out
    rank: 4..5
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, atlas-inference, a2-a3] }
