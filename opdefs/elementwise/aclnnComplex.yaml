# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnComplex
summary: Builds complex numbers from their real and imaginary parts, with broadcasting.
extends: binaryOfOneFormat
rename: { self: real, other: imag }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  real: { type: tensor, dtypes: [float16, float32, float64] }
  imag: { type: tensor, dtype: real.dtype }
  out: { type: tensor, direction: out, dtype: toComplex(real.dtype) }
rules:
  - { accept: real.empty || imag.empty, first: true }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    products: [atlas-training, atlas-inference, a2-a3]
