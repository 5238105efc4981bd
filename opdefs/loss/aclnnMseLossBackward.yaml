# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMseLossBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  gradOutput: { type: tensor, rank: 1..8, formats: public, dtypes: { all: floats, atlas-inference: [+bfloat16] } }
  self: { type: tensor, rank: 1..8, formats: public, dtypes: { all: floats, atlas-inference: [+bfloat16] } }
  target: { type: tensor, rank: 1..8, formats: public, dtypes: { all: floats, atlas-inference: [+bfloat16] } }
  reduction: int64
  out:
    type: tensor
    direction: out
    rank: 1..8
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
changes:
  8.1.RC1, 8.5.0:
    params:
      gradOutput: { rank: 0..8 }
      self: { rank: 0..8 }
      target: { rank: 0..8 }
