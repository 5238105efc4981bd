# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIndexFill
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [floats, indices, bool] }
  dim: int64
  index: { type: tensor, dtypes: indices }
  value: { type: scalar, dtypes: [floats, indices, bool] }
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: [floats, indices, bool] }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
  9.2.0-beta.2:
    params:
      self: { dtypes: { ascend-950: [+int8, +uint8, +int16, +float64] } }
      value: { dtypes: { ascend-950: [+int8, +uint8, +int16, +float64] } }
      out: { dtypes: { ascend-950: [+int8, +uint8, +int16, +float64] } }
