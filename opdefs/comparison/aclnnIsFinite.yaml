# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIsFinite
summary: Tests whether each element is neither infinite nor NaN.
extends: elementTest
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [reals, bool] }
  out: { type: tensor, direction: out }
