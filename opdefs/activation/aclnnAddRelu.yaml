# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddRelu
summary: Computes relu(self + alpha * other), with broadcasting and promotion.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
let:
  result: promote(self.dtype, other.dtype)
  castsOnAiCore: >-
    isFloat(result) ? [hifloat8, float8_e5m2, float8_e4m3fn, float4_e2m1, float4_e1m2].includes(out.dtype)
    || (result === float16 && out.dtype === complex32) : out.dtype === int4
params:
  self: { type: tensor, rank: 0..8, dtypes: [floats, integers], overwritable: true }
  other: { type: tensor, rank: 0..8, dtypes: [floats, integers], overwritable: true }
  alpha: { type: scalar, const: false, default: 1, note: Multiplies other. }
  out: { type: tensor, direction: out, shape: 'broadcast(self.shape, other.shape)', defaultDtype: result }
rules:
  - use: castsTo(alpha, result)
  - use: holds(out, result)
  - use: broadcasts(other, self)
  # The library goes on with a null where it has no cast to the output's dtype.
  - require: >-
      [...reals, ...unsigned, bfloat16, bool, complex64, complex128].includes(out.dtype)
      || (on('ascend-950') && castsOnAiCore)
    id: castable
    when: '!out.empty'
    guard: true
    message: out is {out.dtype}, to which the library cannot cast {result}
changes:
  8.1.RC1, 8.5.0: { products: [atlas-training, a2-a3] }
