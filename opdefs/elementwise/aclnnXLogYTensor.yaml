# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnXLogYTensor
summary: Computes self * log(other), and 0 where self is 0, with broadcasting.
extends: binary
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  self: { type: tensor, dtypes: [floats, integers, bool] }
  other: { type: tensor, dtypes: [floats, integers, bool] }
  out: { type: tensor, direction: out, defaultDtype: toFloat(result) }
