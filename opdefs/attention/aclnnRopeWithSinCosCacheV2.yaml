# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRopeWithSinCosCacheV2
releases: [9.0.0, 9.1.0]
products: a2-a3
params:
  positions:
    type: tensor
    rank: 1..2
    formats: public
    dtypes: int64
    sizes: [[NumTokens], [3, NumTokens], [4, NumTokens]]
  queryIn: { type: tensor, rank: 2, formats: public, dtypes: floats, sizes: [NumTokens, _] }
  keyIn: { type: tensor, rank: 2, formats: public, dtypes: floats, sizes: [NumTokens, _] }
  cosSinCache: { type: tensor, rank: 2, formats: public, dtypes: floats }
  mropeSection: ints
  headSize: int64
  isNeoxStyle: bool
  cacheMode: int64
  queryOut: { type: tensor, direction: out, rank: 2, formats: public, dtypes: floats, contiguous: true }
  keyOut: { type: tensor, direction: out, rank: 2, formats: public, dtypes: floats, contiguous: true }
unread:
  - '9.1.0 aclnnRopeWithSinCosCacheV2.md:448,453,456,461: error conditions that are not rules yet'
