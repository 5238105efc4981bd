# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLogit
summary: Computes log(x / (1 - x)), the inverse of sigmoid.
extends: activation
rename: { self: input }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: { type: tensor, overwritable: true }
  eps: { type: double, default: -1, note: 'The input is first clamped between eps and 1 - eps, unless this is negative.' }
  out: { type: tensor, direction: out, const: true, contiguous: true }
