# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBinaryCrossEntropyBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  self: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  target: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  weightOptional: { type: tensor, optional: true, rank: 0..8, formats: public, dtypes: floats }
  reduction: int64
  out: { type: tensor, direction: out, rank: 0..8, dtypes: floats }
changes:
  8.1.RC1, 8.5.0:
    params:
      out: { formats: public }
unread:
  - '8.5.0 aclnnBinaryCrossEntropyBackward.md:74: the dtypes of out'
