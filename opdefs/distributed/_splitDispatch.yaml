# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: splitDispatch
extends: splitExchange
let:
  hidden: x.shape[1]
  sharedRoom: floor(batch * epWorldSize * sharedExpertNum / max(sharedRanks, 1))
  messages: batch * (topK + sharedExpertNum)
  # A message holds a token and its scales.
  messageSize: >-
    quantMode === 0 ? alignUp(hidden, 256) : alignUp(quantMode === 1 ? hidden : quantMode === 2 ? alignUp(hidden, 32) + 4
    : quantMode === 3 ? alignUp(hidden, 128) + ceilDiv(hidden, 128) : alignUp(hidden, 256) + alignUp(ceilDiv(hidden, 32), 2), 512)
  commands: (messages + epWorldSize * experts) * 16
params:
  x: { type: tensor, rank: 2, dtypes: fusedHalves, note: 'This rank''s tokens, [tokens, hidden].' }
  quantMode: { type: int64, default: 0, values: dispatchQuantMode, note: How tokens are quantized for sending. }
rules:
  - { use: 'between(epWorldSize, 2, 384)', status: 561002 }
  - { use: 'atMost(moeExpertNum, 512)', status: 561002 }
  - { use: 'between(sharedExpertNum, 0, 4)', status: 561002 }
  - { use: 'atMost(sharedExpertRankNum, floor(epWorldSize / 2))', status: 561002 }
  - { use: 'between(quantMode, 0, 4)', status: 561002 }
  - { use: 'fusedShape(x, [batch, hidden])', status: 561002 }
  - { use: 'between(batch, 1, 512)', status: 561002 }
  - { use: 'between(hidden, 1024, 8192)', status: 561002 }
  - { use: 'between(topK, 1, min(16, moeExpertNum))', status: 561002 }
example:
  expertIds: int32[2, 1]
  groupEp: ep
  epWorldSize: 16
  epRankId: 0
  moeExpertNum: 16
  x: float16[2, 1024]
