# yaml-language-server: $schema=../opdef.schema.json
format: 1
helper: aclnnSetPytorchRandom
summary: Chooses, for the whole process, which sequence the random ops follow.
releases: [9.1.0, 9.2.0-beta.2]
params:
  pytorchRandom: { type: int32, note: '1 follows PyTorch, and 0 the Atlas A2 and A3.' }
