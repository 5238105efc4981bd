# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAngleV2
summary: Computes the phase angle of each element, in radians.
extends: unary
rename: { self: x }
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, dtypes: { all: [float16, float32, integers, bool, complex64], ascend-950: [+bfloat16] } }
  out: { type: tensor, direction: out, const: true, dtype: toReal(toFloat(x.dtype)), contiguous: true }
changes:
  9.0.0:
    products: a2-a3
  9.2.0-beta.2:
    params:
      x: { dtypes: { a2-a3: [+bfloat16] } }
