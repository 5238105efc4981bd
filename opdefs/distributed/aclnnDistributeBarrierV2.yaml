# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDistributeBarrierV2
summary: Waits until every rank of a communicator has reached this point, or a time limit has passed.
releases: [8.5.0.alpha001]
products: atlas-a3
extends: aclnnDistributeBarrier
params:
  xRef: { type: tensor, direction: inout, const: true }
  timeOut: { type: tensor, optional: true, rank: 0..1, dtypes: int32, note: The time limit. }
  elasticInfo: { type: tensor, optional: true, rank: 0..1, dtypes: int32, note: Which ranks remain after the communicator has shrunk. }
  group: string
  worldSize: int64
