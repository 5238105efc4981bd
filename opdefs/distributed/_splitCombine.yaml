# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: splitCombine
extends: splitExchange
without: ['between(sharedExpertRankNum, 0, epWorldSize - 1)']
let:
  hidden: expandX.shape[1]
  messages: expandX.shape[0]
  # A message holds a token, and a scale for every eight of its values.
  messageSize: alignUp(alignUp(hidden, 32) + ceilDiv(hidden, 8) * 4, 512)
  commands: (messages + epWorldSize) * 16
params:
  expandX: { type: tensor, rank: 2, dtypes: fusedHalves, note: 'The experts'' results, in the order that dispatch gave.' }
  commQuantMode: { type: int64, default: 0, values: { none: 0 }, note: How results are quantized for sending. }
rules:
  - { use: communicatorFits(groupEp), first: true }
  - { use: 'oneOf(epWorldSize, [2, 4, 8])', status: 561002 }
  - { use: 'equal(moeExpertNum, 32)', status: 561002 }
  - { use: 'equal(sharedExpertNum, 0)', status: 561002 }
  - { use: 'equal(sharedExpertRankNum, 0)', status: 561002 }
  - { use: 'equal(commQuantMode, 0)', status: 561002 }
  - { use: 'oneOf(batch, [8, 16, 256])', status: 561002 }
  - { use: 'oneOf(hidden, [4096, 7168])', status: 561002 }
  - { use: 'oneOf(topK, [6, 8])', status: 561002 }
  - { use: 'roomForRows(expandX, room)', status: 561002 }
