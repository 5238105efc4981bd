# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAcos
summary: Computes the arccosine of each element, in radians.
extends: realFunction
rename: { self: input }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  input: tensor
  out: { type: tensor, direction: out, dtypes: [+bfloat16] }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    products: [atlas-training, atlas-inference, a2-a3]
