# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnThreeInterpolateBackward
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  grad_x: { type: tensor, formats: NCHW, dtypes: [float32, float16] }
  idx: { type: tensor, formats: public, dtypes: indices }
  weight: { type: tensor, formats: public, dtypes: [float32, float16] }
  m: int
  grad_y: { type: tensor, direction: out, formats: NCHW, dtypes: [float32, float16] }
changes:
  9.2.0-beta.2:
    products: from-a2
    params:
      grad_x: { formats: public }
      grad_y: { formats: public }
