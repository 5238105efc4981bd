# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFFNToAttention
releases: [8.5.0, 9.0.0, 9.1.0]
products: atlas-a3
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16], sizes: [Y, H] }
  sessionIds: { type: tensor, rank: 1, formats: public, dtypes: int32, sizes: [Y] }
  microBatchIds: { type: tensor, rank: 1, formats: public, dtypes: int32, sizes: [Y] }
  tokenIds: { type: tensor, rank: 1, formats: public, dtypes: int32, sizes: [Y] }
  expertOffsets: { type: tensor, rank: 1, formats: public, dtypes: int32, sizes: [Y] }
  actualTokenNum: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  attnRankTable: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  group: string
  worldSize: int64
  tokenInfoTableShape: ints
  tokenDataShape: ints
unread:
  - '9.1.0 aclnnFFNToAttention.md:23: the outputs: no parameter seems to be one'
