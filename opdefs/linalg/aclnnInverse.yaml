# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInverse
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self:
    type: tensor
    rank: 2..8
    formats: public
    dtypes:
      all: [float32, float16]
      atlas-a3, ascend-950: [+float64]
  out:
    type: tensor
    direction: out
    rank: 2..8
    formats: public
    dtypes:
      all: [float32, float16]
      atlas-a3, ascend-950: [+float64]
changes:
  8.1.RC1, 8.5.0:
    products: a2-a3
    params:
      self: { dtypes: { atlas-a2: [+complexes, +float64], atlas-a3: [+complexes] } }
      out: { rank: 0..8, dtypes: { atlas-a2: [+complexes, +float64], atlas-a3: [+complexes] } }
  9.0.0: { products: a2-a3 }
