# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnChannelShuffle
summary: Splits the channels into groups and interleaves the groups.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: 3..7, dtypes: [reals, bfloat16, bool, complexes], note: Has its channels along axis 1. }
  groups: int64
  out: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
rules:
  - use: positive(groups)
  - require: self.shape[1] % groups === 0
    message: self has {self.shape[1]} channels, which do not divide into {groups} groups
    param: groups
