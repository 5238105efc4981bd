# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceMaskedFillScalar
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef: { type: tensor, direction: inout, formats: public, dtypes: [floats, indices, int8, bool] }
  mask: { type: tensor, formats: public, dtypes: bool }
  value: { type: scalar, dtypes: [floats, indices, int8, bool] }
