# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnChannelShuffle
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: 3..7, formats: public, dtypes: [integers, complexes, float32, float16, float64, bool] }
  groups: int64
  out:
    type: tensor
    direction: out
    rank: 3..7
    formats: public
    dtypes: { all: [reals, complexes, bool], atlas-training: [+bfloat16] }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { rank: 0..7, dtypes: { from-a2: [+bfloat16] } }
      out: { rank: 0..7 }
