# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeBufferReset
summary: Clears the buffers of an expert-parallel communicator after a fault.
releases: [8.5.0.alpha001]
products: atlas-a3
extends: elastic
rename: { group: groupEp, worldSize: epWorldSize }
params:
  elasticInfo: { type: tensor, direction: in, rank: 1, dtypes: int32, note: 'For each rank, 1 if it can be reached and 0 if not.' }
  groupEp: string
  epWorldSize: int64
  needSync: { type: int64, values: { 'no': 0, 'yes': 1 }, note: Whether all ranks wait for one another. }
