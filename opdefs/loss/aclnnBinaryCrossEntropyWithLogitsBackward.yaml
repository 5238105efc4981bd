# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBinaryCrossEntropyWithLogitsBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: { type: tensor, formats: public, dtypes: { all: floats, 'atlas-training, atlas-inference': [+bfloat16] } }
  self:
    type: tensor
    rank: 1..8
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  target:
    type: tensor
    rank: 1..8
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  weightOptional:
    type: tensor
    optional: true
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  posWeightOptional:
    type: tensor
    optional: true
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
  reduction: int64
  out:
    type: tensor
    direction: out
    rank: 1..8
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+bfloat16]
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, atlas-inference, a2-a3] }
unread:
  - '8.5.0 aclnnBinaryCrossEntropyWithLogitsBackward.md:126: the dtypes of out'
