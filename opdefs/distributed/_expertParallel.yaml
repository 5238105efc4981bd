# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: expertParallel
params:
  expertIds: { type: tensor, rank: 2, dtypes: int32, note: 'The experts chosen for each token, [tokens, k].' }
  groupEp: { type: string, note: The name of the expert-parallel communicator. }
  epWorldSize: { type: int64, note: The number of its ranks. }
  epRankId: { type: int64, note: This rank's place in it. }
  moeExpertNum: { type: int64, note: The number of routed experts over all ranks. }
  groupTp: { type: string, default: '', note: 'The name of the tensor-parallel communicator, if there is one.' }
  tpWorldSize: { type: int64, default: 0, note: 'The number of its ranks: 2, or 0 or 1 for none.' }
  tpRankId: { type: int64, default: 0, note: This rank's place in it. }
  expertShardType: { type: int64, default: 0, values: { sharedFirst: 0 }, note: Where the ranks of shared experts lie. }
  sharedExpertNum: { type: int64, default: 1, note: The number of shared experts. }
  sharedExpertRankNum: { type: int64, default: 0, note: The number of ranks that hold them. }
  globalBs: { type: int64, default: 0, note: 'The most tokens on any rank times epWorldSize, or 0 if all ranks have as many.' }
rules:
  - { use: communicatorGiven(groupEp), first: true }
  - { use: 'between(epRankId, 0, epWorldSize - 1)', status: 561002 }
  - { use: 'between(sharedExpertRankNum, 0, epWorldSize - 1)', status: 561002 }
  - require: moeExpertNum > 0 && moeExpertNum % (epWorldSize - sharedExpertRankNum) === 0
    status: 561002
    message: moeExpertNum is {moeExpertNum}, but must be a positive multiple of the {epWorldSize - sharedExpertRankNum} ranks that hold routed experts
example: { expertIds: 'int32[2, 1]', groupEp: ep, epWorldSize: 16, epRankId: 0, moeExpertNum: 16 }
