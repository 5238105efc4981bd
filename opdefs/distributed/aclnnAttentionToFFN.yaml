# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAttentionToFFN
releases: [8.5.0, 9.0.0, 9.1.0]
products: atlas-a3
params:
  x: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16], sizes: [X, Bs, H] }
  sessionId: { type: tensor, rank: 1, formats: public, dtypes: int32, sizes: [X] }
  microBatchId: { type: tensor, rank: 1, formats: public, dtypes: int32, sizes: [X] }
  layerId: { type: tensor, rank: 1, formats: public, dtypes: int32, sizes: [X] }
  expertIds: { type: tensor, rank: 3, formats: public, dtypes: int32, sizes: [X, Bs, K] }
  expertRankTable: { type: tensor, rank: 3, formats: public, dtypes: int32 }
  scales: { type: tensor, optional: true, rank: 3, formats: public, dtypes: float32 }
  activeMask: { type: tensor, rank: 2, formats: public, dtypes: bool }
  group: string
  worldSize: int64
  ffnTokenInfoTableShape: ints
  ffnTokenDataShape: ints
  attnTokenInfoTableShape: ints
  moeExpertNum: int64
  quantMode: int64
  syncFlag: int64
  ffnStartRankId: int64
unread:
  - '9.1.0 aclnnAttentionToFFN.md:299,304: error conditions that are not rules yet'
  - '9.1.0 aclnnAttentionToFFN.md:23: the outputs: no parameter seems to be one'
