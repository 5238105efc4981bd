# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnErfc
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  self:
    type: tensor
    rank: 0..8
    formats: public
    dtypes: { all: [float32, float16, int64, float64, bool], atlas-a3: [+bfloat16] }
  out:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    dtypes: { all: [float32, float16, float64], atlas-a3: [+bfloat16] }
changes:
  9.2.0-beta.2:
    products: servers
    params:
      self: { dtypes: { ascend-950: [+bfloat16] } }
      out: { dtypes: { ascend-950: [+bfloat16] } }
