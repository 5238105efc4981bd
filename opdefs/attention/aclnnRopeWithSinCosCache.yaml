# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRopeWithSinCosCache
summary: Applies a rotary position embedding to queries and keys, from a table of cosines and sines.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: rotaryFromCache
params:
  positions: tensor
  queryIn: tensor
  keyIn: tensor
  cosSinCache: tensor
  mropeSection: ints
  headSize: int64
  isNeoxStyle: bool
  queryOut: { type: tensor, direction: out }
  keyOut: { type: tensor, direction: out }
changes:
  8.1.RC1, 8.5.0.alpha001:
    params:
      positions: { dtypes: [+floats, +int32, +bool] }
      queryIn: { dtypes: [+int32, +int64, +bool] }
