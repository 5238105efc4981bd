# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGridSampler2D
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  input:
    type: tensor
    rank: 4
    formats: public
    dtypes:
      all: [floats, float64]
      atlas-inference, atlas-200i-a2: [+bfloat16]
  grid:
    type: tensor
    rank: 4
    formats: public
    dtypes:
      all: [floats, float64]
      atlas-inference, atlas-200i-a2: [+bfloat16]
  interpolationMode: int64
  paddingMode: int64
  alignCorners: bool
  out:
    type: tensor
    direction: out
    rank: 4
    formats: public
    dtypes:
      all: [floats, float64]
      atlas-inference, atlas-200i-a2: [+bfloat16]
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      input: { dtypes: { a2-a3: [-bfloat16] } }
      grid: { dtypes: { a2-a3: [-bfloat16] } }
      out: { dtypes: { a2-a3: [-bfloat16] } }
