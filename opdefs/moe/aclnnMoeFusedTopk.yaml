# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeFusedTopk
releases: [8.5.0, 9.0.0, 9.1.0]
products: a2-a3
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: floats, sizes: [NumToken, ExpertNum] }
  addNum: { type: tensor, rank: 1, formats: public, dtypes: floats, sizes: [ExpertNum] }
  mappingNum: { type: tensor, rank: 1, formats: public, dtypes: int32, sizes: [ExpertNum] }
  mappingTable: { type: tensor, rank: 2, formats: public, dtypes: int32, sizes: [ExpertNum, MaxMappingNum] }
  groupNum: uint32
  groupTopk: uint32
  topN: uint32
  topK: uint32
  activateType: uint32
  isNorm: bool
  scale: float
  enableExpertMapping: bool
  y: { type: tensor, direction: out, rank: 2, formats: public, dtypes: float32, sizes: [NumToken, topK] }
  indices: { type: tensor, direction: out, rank: 2, formats: public, dtypes: int32, sizes: [NumToken, topK] }
unread:
  - '9.1.0 aclnnMoeFusedTopk.md:308,313,316: error conditions that are not rules yet'
