# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMax
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  scale: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  roundMode: { type: string, const: false }
  dstType: int64
  y: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: float8s }
  amax: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: floats }
