# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSin
summary: Computes the sine of each element, taken in radians.
extends: complexFunction
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: tensor
  out: { type: tensor, direction: out, dtypes: [+bfloat16] }
