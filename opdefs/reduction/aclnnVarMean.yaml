# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnVarMean
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  dim: { type: ints, optional: true }
  correction: int64
  keepdim: bool
  varOut: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: floats }
  meanOut: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: floats }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { rank: 0..8, dtypes: { 'atlas-a3, ascend-950': [-bfloat16] } }
      varOut: { dtypes: { atlas-a3: [-bfloat16] } }
      meanOut: { dtypes: { atlas-a3: [-bfloat16] } }
