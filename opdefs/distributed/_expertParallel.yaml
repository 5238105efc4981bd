# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: expertParallel
extends: expertRanks
let:
  shards: max(tpWorldSize, 1)
  # The two-level exchange keeps more counts, for servers of eight ranks.
  relayCounts: 2 * tokens * topK * floor(epWorldSize / 8)
  # Versions without commAlg have one algorithm on Atlas A3 and Ascend 950.
  twoLevel: 'false'
  ccu: 'false'
params:
  groupTp: { type: string, default: '', note: 'The name of the tensor-parallel communicator, if there is one.' }
  tpWorldSize: { type: int64, default: 0, note: 'The number of its ranks: 2, or 0 or 1 for none.' }
  tpRankId: { type: int64, default: 0, note: This rank's place in it. }
rules:
  - { use: 'between(tpWorldSize, 0, 2)', products: a3-950, status: 561002 }
  - { use: 'between(tpRankId, 0, shards - 1)', products: a3-950, status: 561002 }
  - { use: communicatorName(groupTp), when: tpWorldSize === 2, products: a3-950, status: 561002 }
  - id: expertsPerShard
    require: tpWorldSize < 2 || routedHere === 1
    products: a3-950
    status: 561002
    message: each rank holds {routedHere} routed experts, but with tpWorldSize 2 it may hold only one
  - id: globalBs
    require: globalBs === 0 || (globalBs >= batch * epWorldSize && globalBs % epWorldSize === 0)
    products: a3-950
    status: 561002
    message: globalBs is {globalBs}, but must be 0, or a multiple of {epWorldSize} ranks that is at least {batch * epWorldSize}
