# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnElasticReceivableInfoCollect
summary: Collects which ranks of a communicator could reach which, after elasticReceivableTest.
releases: [8.5.0.alpha001]
products: atlas-a3
extends: elastic
params:
  group: string
  worldSize: int64
  y: { type: tensor, direction: out, dtypes: int32, shape: '[worldSize, worldSize]', contiguous: true }
