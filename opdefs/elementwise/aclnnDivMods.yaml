# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDivMods
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [reals, complexes, bool] }
  other: { type: scalar, dtypes: [reals, complexes, bool] }
  mode: int
  out:
    type: tensor
    direction: out
    formats: public
    dtypes: { all: [integers, complexes, float32, float16, float64, bool], ascend-950: [+bfloat16] }
changes:
  8.1.RC1, 8.5.0:
    params:
      out: { dtypes: { atlas-a3: [+bfloat16] } }
  9.0.0:
    params:
      out: { dtypes: { ascend-950: [-bfloat16] } }
