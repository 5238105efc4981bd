# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddmmWeightNz
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, rank: 1..2, formats: public, dtypes: floats }
  mat1: { type: tensor, rank: 2, formats: public, dtypes: float16 }
  mat2: { type: tensor, rank: 4, formats: FRACTAL_NZ, dtypes: float16 }
  beta: { type: scalar, dtypes: [integers, float32, float16, float64] }
  alpha: { type: scalar, dtypes: [integers, float32, float16, float64] }
  out: { type: tensor, direction: out, rank: 2, formats: public, dtypes: floats }
  cubeMathType: int8
changes:
  8.5.0.alpha001, 8.5.0:
    products: a2-a3
    params:
      self: { rank: 2, dtypes: [-float32] }
      mat2: { rank: 2, formats: public }
      out: { dtypes: [-float32] }
unread:
  - '8.5.0 aclnnAddmmWeightNz.md:30: no entry for mat1'
