# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPolar
summary: Builds complex numbers from their magnitudes and angles, with broadcasting.
extends: binaryOfOneFormat
rename: { self: input, other: angle }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  input: { type: tensor, dtypes: float32, note: The magnitudes. }
  angle: { type: tensor, dtypes: float32, note: In radians. }
  out: { type: tensor, direction: out, dtypes: complex64, defaultDtype: complex64 }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    products: [atlas-inference, a2-a3]
