# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeBufferReset
releases: [8.5.0.alpha001]
products: atlas-a3
params:
  elasticInfo: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  groupEp: string
  epWorldSize: int64
  needSync: int64
unread:
  - '8.5.0.alpha001 aclnnMoeDistributeBufferReset.md:24: the outputs: no parameter seems to be one'
