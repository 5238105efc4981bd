# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulWeightNz
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  self:
    type: tensor
    rank: 2
    formats: public
    dtypes: { all: float16, atlas-inference: [+float32], a2-a3: [+float32, +bfloat16], ascend-950: [+bfloat16] }
  mat2:
    type: tensor
    rank: 2
    formats: FRACTAL_NZ
    dtypes: { all: float16, atlas-inference: [+float32], a2-a3: [+float32, +bfloat16], ascend-950: [+bfloat16] }
  out: { type: tensor, direction: out, rank: 2, formats: public, dtypes: floats }
  cubeMathType: int8
changes:
  8.5.0.alpha001, 8.5.0:
    products: from-a2
    params:
      self: { dtypes: { a2-a3: [-float32] } }
      mat2: { dtypes: { a2-a3: [-float32] } }
      out: { dtypes: [-float32] }
  9.0.0:
    products: from-a2
    params:
      self: { dtypes: { a2-a3: [-float32] } }
