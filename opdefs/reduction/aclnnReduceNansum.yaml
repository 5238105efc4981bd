# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnReduceNansum
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [integers, floats, bool] }
  dim: ints
  keepDim: bool
  dtype: { type: dtype, dtypes: [integers, floats, bool] }
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: [integers, floats, bool] }
changes:
  9.2.0-beta.2: { products: from-a2 }
