# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLinalgVectorNorm
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-200i-a2, from-a2]
params:
  self:
    type: tensor
    rank: 0..8
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-200i-a2: [+bfloat16]
  ord: { type: scalar, dtypes: float32 }
  dims: ints
  keepDims: bool
  dtype: { type: dtype, const: true, dtypes: { all: floats, 'atlas-training, atlas-200i-a2': [+bfloat16] } }
  out:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-200i-a2: [+bfloat16]
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      self: { dtypes: { 'atlas-training, atlas-200i-a2': [-bfloat16] } }
      dtype: { dtypes: { 'atlas-training, atlas-200i-a2': [-bfloat16] } }
      out: { dtypes: { 'atlas-training, atlas-200i-a2': [-bfloat16] } }
