# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnElasticReceivableTest
summary: Sends a test message to the ranks of one server, to find broken links.
releases: [8.5.0.alpha001]
products: atlas-a3
extends: elastic
params:
  dstRank: { type: tensor, direction: in, const: false, rank: 1, dtypes: int32, note: The ranks to send to. }
  group: string
  worldSize: int64
  rank_num: { type: int64, note: 'Their number, which must be 16.' }
