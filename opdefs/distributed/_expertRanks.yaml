# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: expertRanks
let:
  batch: expertIds.shape[0]
  topK: expertIds.shape[1]
  # Atlas A2 ignores the ranks of shared experts.
  sharedRanks: "on('atlas-a2') ? 0 : sharedExpertRankNum"
  tokens: 'globalBs > 0 ? globalBs : batch * epWorldSize'
  onShared: epRankId < sharedRanks
  routedHere: floor(moeExpertNum / max(epWorldSize - sharedRanks, 1))
  sharedRoom: 'sharedRanks > 0 ? floor(tokens / epWorldSize) * ceilDiv(epWorldSize * sharedExpertNum, sharedRanks) : 0'
  routedRoom: tokens * min(routedHere, topK)
  # The most tokens that this rank can receive, and the number of its experts.
  room: 'onShared ? sharedRoom : routedRoom'
  experts: 'onShared ? 1 : routedHere'
params:
  expertIds: { type: tensor, rank: 2, dtypes: int32, note: 'The experts chosen for each token, [tokens, k].' }
  groupEp: { type: string, note: The name of the expert-parallel communicator. }
  epWorldSize: { type: int64, note: The number of its ranks. }
  epRankId: { type: int64, note: This rank's place in it. }
  moeExpertNum: { type: int64, note: The number of routed experts over all ranks. }
  expertShardType: { type: int64, default: 0, values: { sharedFirst: 0 }, note: Where the ranks of shared experts lie. }
  sharedExpertNum: { type: int64, default: 1, note: The number of shared experts. }
  sharedExpertRankNum: { type: int64, default: 0, note: The number of ranks that hold them. }
  globalBs: { type: int64, default: 0, note: 'The most tokens on any rank times epWorldSize, or 0 if all ranks have as many.' }
rules:
  - { use: communicatorGiven(groupEp), first: true }
  - { use: 'between(epRankId, 0, epWorldSize - 1)', status: 561002 }
  - { use: 'equal(expertShardType, 0)', products: a3-950, status: 561002 }
  - { use: 'between(sharedExpertRankNum, 0, epWorldSize - 1)', products: a3-950, status: 561002 }
  - require: moeExpertNum > 0 && moeExpertNum % (epWorldSize - sharedRanks) === 0
    status: 561002
    message: moeExpertNum is {moeExpertNum}, but must be a positive multiple of the {epWorldSize - sharedRanks} ranks that hold routed experts
