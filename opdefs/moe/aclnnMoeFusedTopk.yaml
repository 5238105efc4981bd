# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeFusedTopk
summary: Chooses each token's experts by sigmoid score within its best groups, and can spread them over their replicas.
releases: [8.5.0, 9.0.0, 9.1.0]
products: a2-a3
params:
  x: { type: tensor, dtypes: floats, sizes: [Tokens, Experts], note: The score of each expert for each token. }
  addNum: { type: tensor, dtype: x.dtype, sizes: [Experts], note: Added to each expert's sigmoid for the choice. }
  mappingNum: { type: tensor, optional: true, sizes: { enableExpertMapping: [Experts] }, note: How many replicas each expert has. }
  mappingTable: { type: tensor, optional: true, sizes: { enableExpertMapping: [Experts, _] }, note: The numbers of each expert's replicas. }
  groupNum: { type: uint32, note: How many equal groups the experts form. }
  groupTopk: { type: uint32, note: How many groups each token keeps. }
  topN: { type: uint32, note: How many of a group's best scores are summed to rank it. }
  topK: { type: uint32, note: How many experts each token gets. }
  activateType: { type: uint32, default: sigmoid, values: { sigmoid: 0 } }
  isNorm: { type: bool, default: true, note: Whether each token's weights are made to sum to scale. }
  scale: { type: float, default: 1 }
  enableExpertMapping: { type: bool, default: false, note: Whether indices names replicas from mappingTable. }
  y: { type: tensor, direction: out, dtypes: float32, sizes: [Tokens, topK], note: The weights of the chosen experts. }
  indices: { type: tensor, direction: out, dtypes: int32, sizes: [Tokens, topK] }
rules:
  - { use: present(mappingNum), when: enableExpertMapping, first: true }
  - { use: present(mappingTable), when: enableExpertMapping, first: true }
  - { dtypesOf: [mappingNum, mappingTable], when: enableExpertMapping, rows: [[int32, int32]] }
  - accept: x.empty
  - use: sizes
  - { use: "moeAtMost(Experts, 1024, 'experts')", breaks: { x: 'float32[2, 2048]', addNum: 'float32[2048]' } }
  - use: between(groupNum, 1, 256)
  - use: multipleOf(Experts, groupNum)
  - use: between(groupTopk, 1, groupNum)
  - use: between(topN, 1, Experts / groupNum)
  - use: between(topK, 1, Experts)
  - use: moeAtMost(mappingTable.shape[1], 128, 'replicas of an expert')
    when: enableExpertMapping
    breaks: { enableExpertMapping: true, mappingTable: 'int32[8, 129]' }
example:
  { x: 'float32[2, 8]', addNum: 'float32[8]', mappingNum: 'int32[8]', mappingTable: 'int32[8, 2]', groupNum: 2, groupTopk: 1, topN: 2, topK: 2 }
