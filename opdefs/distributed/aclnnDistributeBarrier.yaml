# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDistributeBarrier
releases: [8.5.0.alpha001]
products: atlas-a3
params:
  xRef: { type: tensor, direction: inout, formats: public, dtypes: [integers, unsigned, floats, bool] }
  group: string
  worldSize: int64
