# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDistributeBarrier
summary: Waits until every rank of a communicator has reached this point.
releases: [8.5.0.alpha001]
products: atlas-a3
params:
  xRef: { type: tensor, direction: inout, dtypes: [integers, unsigned, floats, bool], note: Left unchanged; it only orders the barrier among other ops. }
  group: { type: string, note: The name of the communicator. }
  worldSize: { type: int64, note: The number of its ranks. }
