# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantGroupedMatmulInplaceAdd
releases: [8.5.0, 9.0.0, 9.1.0]
products: ascend-950
params:
  x1: { type: tensor, direction: inout, rank: 2, formats: public, const: true, dtypes: float8s, sizes: [K, M] }
  x2: { type: tensor, rank: 2, formats: public, dtypes: float8s, sizes: [K, N] }
  scale1Optional: { type: tensor, optional: true, rank: 1..3, formats: public, dtypes: [float32, float8_e8m0] }
  scale2: { type: tensor, rank: 1..3, formats: public, dtypes: [float32, float8_e8m0] }
  groupList: { type: tensor, rank: 1, formats: public, dtypes: int64, sizes: [G] }
  yRef: { type: tensor, direction: inout, rank: 3, formats: public, dtypes: float32, sizes: [G, M, N] }
  groupListType: int64
  groupSize: int64
rules:
  - dtypesOf: [x1, x2, scale1Optional, scale2, yRef]
    rows:
      - [hifloat8, hifloat8, float32, float32, float32]
      - [[float8_e5m2, float8_e4m3fn], [float8_e5m2, float8_e4m3fn], float8_e8m0, float8_e8m0, float32]
changes:
  8.5.0:
    params:
      scale1Optional: { rank: 2..3 }
      scale2: { rank: 2..3 }
  9.0.0:
    params:
      scale2: { rank: 2..3 }
unread:
  - '9.1.0 aclnnQuantGroupedMatmulInplaceAdd.md:241: error conditions that are not rules yet'
