# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: workerExchange
# Attention and experts on separate ranks, which write into one another's communication windows.
params:
  group: { type: string, note: The name of the communicator of all attention and expert ranks. }
  worldSize: { type: int64, note: The number of its ranks. }
rules:
  - { use: communicatorGiven(group), first: true }
  - { use: communicatorFits(group), first: true }
  - { use: 'between(worldSize, 2, 768)', status: 561002 }
