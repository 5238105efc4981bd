# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMultilabelMarginLoss
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  self: { type: tensor, rank: 1..2, formats: public, dtypes: { all: floats, atlas-training: [+bfloat16] } }
  target: { type: tensor, rank: 1..2, formats: public, dtypes: indices }
  reduction: int64
  out:
    type: tensor
    direction: out
    rank: 0..1
    formats: public
    dtypes: { all: floats, atlas-training: [+bfloat16] }
  isTarget:
    type: tensor
    direction: out
    rank: 1..2
    formats: public
    dtypes: { all: floats, atlas-training: [+bfloat16] }
changes:
  9.2.0-beta.2: { products: [atlas-training, from-a2] }
