# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAcosh
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  self:
    type: tensor
    formats: public
    dtypes: { all: [float32, float16, float64], atlas-a3: [+integers, +complexes, +bool, +bfloat16] }
  out:
    type: tensor
    direction: out
    formats: public
    dtypes: { all: [float32, float16, float64], atlas-a3: [+complexes, +bfloat16] }
