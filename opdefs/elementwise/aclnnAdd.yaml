# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdd
summary: Computes self + alpha * other, with broadcasting and promotion.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let: { result: 'promote(self.dtype, other.dtype)' }
params:
  self: { type: tensor, rank: 0..8, dtypes: [reals, bool, complexes] }
  other: { type: tensor, rank: 0..8, dtypes: [reals, bool, complexes] }
  alpha: { type: scalar, default: 1, note: Multiplies other. }
  out: { type: tensor, direction: out, shape: 'broadcast(self.shape, other.shape)', defaultDtype: result }
rules:
  - require: "result === bool ? isInteger(alpha.dtype) || alpha.dtype === bool : canCast(alpha.dtype, result)"
    message: alpha is {alpha.dtype}, which cannot scale a {result} sum
    param: alpha
  - use: holds(out, result)
  - use: broadcasts(other, self)
