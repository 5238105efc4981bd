# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceAddbmm
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef: { type: tensor, direction: inout, rank: 2, formats: public, dtypes: floats }
  batch1: { type: tensor, rank: 3, formats: public, dtypes: floats }
  batch2: { type: tensor, rank: 3, formats: public, dtypes: floats }
  beta: { type: scalar, dtypes: [integers, float32, float16, float64, bool] }
  alpha: { type: scalar, dtypes: [integers, float32, float16, float64, bool] }
  cubeMathType: int8
