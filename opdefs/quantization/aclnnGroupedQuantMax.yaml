# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedQuantMax
releases: [9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  scale: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  groupList: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  roundMode: string
  dstType: int64
  y: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: float8s }
  amax: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: floats }
