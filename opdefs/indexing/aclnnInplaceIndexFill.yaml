# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceIndexFill
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  selfRef: { type: tensor, direction: inout, rank: 0..8, formats: public, dtypes: [floats, indices, bool] }
  dim: int64
  index: { type: tensor, dtypes: indices }
  value: { type: scalar, dtypes: indices }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
  9.2.0-beta.2:
    params:
      selfRef: { dtypes: { ascend-950: [+int8, +uint8, +int16, +float64] } }
      value: { dtypes: { a2-a3: [+floats, +bool], ascend-950: [+floats, +int8, +uint8, +int16, +float64, +bool] } }
