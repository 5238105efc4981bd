# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAngleV2
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, rank: 0..8, formats: public, dtypes: [integers, float32, float16, bool, complex64] }
  out: { type: tensor, direction: out, rank: 0..8, formats: public, const: true, dtypes: [float32, float16] }
changes:
  9.0.0: { products: a2-a3 }
  9.2.0-beta.2:
    params:
      x: { dtypes: [+bfloat16] }
      out: { dtypes: [+bfloat16] }
