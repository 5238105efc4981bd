# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIndex
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self:
    type: tensor
    rank: 1..8
    formats: public
    dtypes: { all: [reals, bool], atlas-200i-a2: [+complex64, +bfloat16], ascend-950: [+complex64] }
  indices: { type: tensors, rank: 1..8, formats: public, dtypes: [indices, bool] }
  out:
    type: tensor
    direction: out
    rank: 1..8
    formats: public
    dtypes: { all: [reals, bool], atlas-200i-a2: [+complex64, +bfloat16], ascend-950: [+complex64] }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { rank: 0..8, dtypes: { 'atlas-200i-a2, ascend-950': [-complex64] } }
      out: { rank: 0..8, dtypes: { 'atlas-200i-a2, ascend-950': [-complex64] } }
  9.0.0:
    params:
      self: { dtypes: { 'atlas-200i-a2, ascend-950': [-complex64] } }
      out: { dtypes: { 'atlas-200i-a2, ascend-950': [-complex64] } }
