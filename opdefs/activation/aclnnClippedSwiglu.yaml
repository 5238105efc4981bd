# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnClippedSwiglu
summary: Computes gate * sigmoid(alpha * gate) * (value + bias) from the clamped halves of x.
extends: [gate, clippedSwiglu]
without: [positive(limit)]
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: tensor
  groupIndexOptional: { type: tensor, optional: true }
  dim: int64
  alpha: double
  limit: double
  bias: double
  interleaved: bool
  out: { type: tensor, direction: out, const: true }
rules:
  - require: out.rank === x.rank && 2 * sizeAt(out.shape, dim) === sizeAt(x.shape, dim)
    status: 561002
    message: out has shape {out.shape}, but must have {gateHalfShape(x, dim)}
  - { use: 'gateHalfOf(out, x, dim)', products: ascend-950, status: 561002 }
  - { use: positive(limit), products: ascend-950, id: limit, status: 561002 }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
