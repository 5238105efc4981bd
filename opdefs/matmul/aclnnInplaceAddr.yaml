# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceAddr
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  selfRef: { type: tensor, direction: inout, formats: public, dtypes: [reals, bool] }
  vec1: { type: tensor, formats: public, dtypes: [reals, bool] }
  vec2: { type: tensor, formats: public, dtypes: [reals, bool] }
  betaOptional: { type: scalar, optional: true, dtypes: [reals, bool] }
  alphaOptional: { type: scalar, optional: true, dtypes: [reals, bool] }
