# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: collective
params:
  group: { type: string, note: 'The name of the communicator, from HcclGetCommName.' }
  commTurn: { type: int64, default: 0, note: Reserved. }
  streamMode: { type: int64, default: 1, values: { stopOnFailure: 1 } }
rules:
  - use: equal(streamMode, 1)
