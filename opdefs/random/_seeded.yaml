# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: seeded
params:
  seed: { type: int64, note: Chooses the random sequence. }
  offset: { type: int64, note: Where in the sequence to start. }
