# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnElasticReceivableInfoCollect
releases: [8.5.0.alpha001]
products: atlas-a3
params:
  group: string
  worldSize: int64
  y: { type: tensor, direction: out, rank: 2, formats: public, dtypes: int32 }
