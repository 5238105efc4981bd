# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: elastic
params:
  group: { type: string, note: The name of the expert-parallel communicator. }
  worldSize: { type: int64, note: 'The number of its ranks, a multiple of 16 up to 128.' }
rules:
  - use: communicatorName(group)
example: { group: ep, worldSize: 16 }
