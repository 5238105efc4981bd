# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLeakyRelu
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: { all: floats, atlas-training: [+float64] } }
  negativeSlope: { type: scalar, dtypes: float32 }
  out:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    dtypes: { all: floats, atlas-training: [+float64] }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { dtypes: { atlas-training: [-float64], from-a2: [+float64] } }
      out: { dtypes: { atlas-training: [-float64], from-a2: [+float64] } }
  9.0.0:
    params:
      self: { dtypes: { atlas-training: [-float64] } }
      out: { dtypes: { atlas-training: [-float64] } }
