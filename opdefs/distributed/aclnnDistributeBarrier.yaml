# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDistributeBarrier
summary: Waits until every rank of a communicator has reached this point.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-a3, ascend-950]
params:
  xRef: { type: tensor, direction: inout, dtypes: { all: [integers, unsigned, floats, bool], ascend-950: [+float8s, +int4, +float4_e2m1, +float4_e1m2] }, note: Left unchanged; it only orders the barrier among other ops. }
  group: { type: string, note: The name of the communicator. }
  worldSize: { type: int64, note: The number of its ranks. }
rules:
  - { use: "between(worldSize, 2, on('atlas-a3') ? 384 : 1024)", id: worldSize, status: 561002 }
changes:
  9.0.0:
    params:
      xRef: { dtypes: { atlas-a3: [+float8s, +int4, +float4_e2m1, +float4_e1m2] } }
