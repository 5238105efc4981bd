# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRandperm
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  n: int64
  seed: int64
  offset: int64
  out: { type: tensor, direction: out, rank: 1, formats: public, dtypes: reals }
unread:
  - "9.1.0 aclnnRandperm.md:214: a note on one product's dtypes"
