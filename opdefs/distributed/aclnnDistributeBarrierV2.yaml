# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDistributeBarrierV2
releases: [8.5.0.alpha001]
products: atlas-a3
params:
  xRef:
    type: tensor
    direction: inout
    rank: 0..8
    formats: public
    const: true
    dtypes: [integers, unsigned, floats, bool]
  timeOut: { type: tensor, optional: true, rank: 0..1, formats: public, dtypes: int32 }
  elasticInfo: { type: tensor, optional: true, rank: 0..1, formats: public, dtypes: int32 }
  group: string
  worldSize: int64
