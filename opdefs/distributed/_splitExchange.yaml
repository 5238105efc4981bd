# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: splitExchange
# Dispatch and combine in two calls, so that other work can run while the data travels.
extends: expertRanks
params:
  sharedExpertNum: { type: int64, default: 0 }
  commType: { type: int64, default: 2, values: { urma: 2 }, note: The transport. }
  commAlg: { type: string, default: '', note: Reserved. }
rules:
  - { use: 'equal(commType, 2)', status: 561002 }
  - { use: "equal(commAlg, '')", status: 561002 }
  - { use: 'between(globalBs, batch * epWorldSize, 512 * epWorldSize)', when: globalBs !== 0, status: 561002 }
