# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnElasticReceivableTest
releases: [8.5.0.alpha001]
products: atlas-a3
params:
  dstRank: { type: tensor, rank: 1, formats: public, const: false, dtypes: int32 }
  group: string
  worldSize: int64
  rank_num: int64
unread:
  - '8.5.0.alpha001 aclnnElasticReceivableTest.md:24: the outputs: no parameter seems to be one'
