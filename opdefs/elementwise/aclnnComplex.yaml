# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnComplex
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  real: { type: tensor, formats: public, dtypes: [float32, float16, float64] }
  imag: { type: tensor, formats: public, dtypes: [float32, float16, float64] }
  out: { type: tensor, direction: out, formats: public, dtypes: [complexes, complex32] }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, atlas-inference, a2-a3] }
