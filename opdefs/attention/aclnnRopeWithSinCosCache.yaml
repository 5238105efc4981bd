# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRopeWithSinCosCache
releases: [8.1.RC1, 8.5.0.alpha001]
params:
  positions: tensor
  queryIn: { type: tensor, dtypes: { all: floats, before-a2: [+bfloat16] } }
  keyIn: { type: tensor, dtypes: { all: floats, before-a2: [+bfloat16] } }
  cosSinCache: { type: tensor, dtypes: { all: floats, before-a2: [+bfloat16] } }
  mropeSection: ints
  headSize: int64
  isNeoxStyle: bool
  queryOut: { type: tensor, direction: out }
  keyOut: { type: tensor, direction: out }
