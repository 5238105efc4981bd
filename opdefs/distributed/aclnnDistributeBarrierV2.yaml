# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDistributeBarrierV2
summary: Waits until every rank of a communicator has reached this point, or a time limit has passed.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-a3, ascend-950]
extends: aclnnDistributeBarrier
params:
  xRef: { type: tensor, direction: inout, const: true }
  timeOut: { type: tensor, optional: true, rank: 0..1, dtypes: int32, note: The time limit. }
  elasticInfo: { type: tensor, optional: true, rank: 0..1, dtypes: int32, note: Which ranks remain after the communicator has shrunk. }
  group: string
  worldSize: int64
rules:
  - { use: 'fusedShape(timeOut, [1])', status: 561002 }
  - { use: 'fusedShape(elasticInfo, [4 + 2 * worldSize])', status: 561002 }
changes:
  8.5.0.alpha001: { products: atlas-a3 }
  8.5.0, 9.0.0:
    params:
      xRef: { dtypes: { ascend-950: [-float8s, -int4, -float4_e2m1, -float4_e1m2] } }
