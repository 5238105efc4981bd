# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeUpdateExpert
summary: Maps each chosen expert to one of its copies to balance the load, and can drop those of low weight.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-a3, ascend-950]
params:
  expertIds: { type: tensor, rank: 2, dtypes: indices, note: 'The experts chosen for each token, [tokens, k].' }
  eplbTable: { type: tensor, rank: 2, dtypes: int32, note: 'A row for each expert: the number of its copies, then their ids.' }
  expertScalesOptional: { type: tensor, optional: true, dtypes: floats, note: 'The routing weights, in descending order for each token.' }
  pruningThresholdOptional: { type: tensor, optional: true, dtypes: float32, note: 'For each of the k places, the weight below which an expert is dropped.' }
  activeMaskOptional: { type: tensor, optional: true, dtypes: bool, note: Which tokens take part. }
  localRankId: { type: int64, note: This rank's place in the communicator. }
  worldSize: { type: int64, note: The number of its ranks. }
  balanceMode: { type: int64, default: 0, values: { byRank: 0, byToken: 1 }, note: What picks the copy. }
  balancedExpertIds: { type: tensor, direction: out, defaultShape: expertIds.shape, dtype: expertIds.dtype, contiguous: true }
  balancedActiveMask: { type: tensor, direction: out, dtypes: bool, defaultShape: expertIds.shape, contiguous: true, note: Which experts were kept. }
rules:
  - { use: 'oneOf(balanceMode, [0, 1])', status: 561002 }
  - { use: 'between(localRankId, 0, worldSize - 1)', when: balanceMode === 0, status: 561002 }
  - require: (expertScalesOptional === null) === (pruningThresholdOptional === null) && (activeMaskOptional === null || expertScalesOptional !== null)
    status: 561002
    message: >-
      expertScalesOptional is {expertScalesOptional} and pruningThresholdOptional is {pruningThresholdOptional},
      but they go together, and activeMaskOptional needs both
  - { use: 'sameShape(expertScalesOptional, expertIds)', status: 561002 }
  - { use: 'fusedShapes(pruningThresholdOptional, [[expertIds.shape[1]], [1, expertIds.shape[1]]])', status: 561002 }
  - { use: 'fusedShape(activeMaskOptional, [expertIds.shape[0]])', status: 561002 }
  - { use: 'between(worldSize, 2, 768)', when: balanceMode === 0, status: 561002 }
  - { use: 'between(expertIds.shape[0], 1, 512)', status: 561002 }
  - { use: 'between(expertIds.shape[1], 1, 16)', status: 561002 }
  - { use: 'between(eplbTable.shape[0], expertIds.shape[1], 1024)', status: 561002 }
  - { id: copies, use: 'between(eplbTable.shape[1], 2, (balanceMode === 0 ? worldSize : 768) + 1)', status: 561002 }
  - { use: 'sameShape(balancedExpertIds, expertIds)', status: 561002 }
  - { use: 'sameShape(balancedActiveMask, expertIds)', status: 561002 }
example: { expertIds: 'int32[2, 2]', eplbTable: 'int32[4, 2]', localRankId: 0, worldSize: 2 }
