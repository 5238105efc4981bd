# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddmv
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 1, formats: public, dtypes: [reals, bool] }
  mat: { type: tensor, rank: 2, formats: public, dtypes: [reals, bool] }
  vec: { type: tensor, rank: 1, formats: public, dtypes: [reals, bool] }
  alpha: { type: scalar, dtypes: [integers, float32, float16, float64] }
  beta: { type: scalar, dtypes: [integers, float32, float16, float64] }
  out: { type: tensor, direction: out, rank: 1, formats: public, dtypes: reals }
  cubeMathType: int8
changes:
  8.1.RC1, 8.5.0:
    products: [atlas-training, atlas-inference, a2-a3]
    params:
      self: { dtypes: { a2-a3: [-bfloat16] } }
      mat: { dtypes: { a2-a3: [-bfloat16] } }
      vec: { dtypes: { a2-a3: [-bfloat16] } }
      out: { dtypes: { a2-a3: [+bool, -bfloat16] } }
