# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantGroupedMatmulInplaceAdd
summary: Multiplies two 8-bit float matrices in groups along k, and adds the scaled products to a tensor in place.
releases: [8.5.0, 9.0.0, 9.1.0]
products: ascend-950
let:
  blocks: floor(K / 64) + Groups
params:
  x1: { type: tensor, formats: ND, dtypes: float8s, sizes: [M, K], note: 'The left matrix, as a transposed view.' }
  x2: { type: tensor, formats: ND, dtypes: float8s, sizes: [K, N], note: The right matrix. }
  scale1Optional:
    type: tensor
    optional: true
    formats: [ND, NCL]
    sizes: { x1.dtype === hifloat8: [[Groups], [Groups, 1]], else: [M, blocks, 2] }
    note: The scales of x1, which must be given. Block scales are a transposed view, as x1 is.
  scale2:
    type: tensor
    nullStatus: 161002
    formats: [ND, NCL]
    sizes: { x1.dtype === hifloat8: [[Groups], [Groups, N | 1]], else: [blocks, N, 2] }
    note: The scales of x2.
  groupList: { type: tensor, nullStatus: 161002, formats: ND, dtypes: int64, sizes: [Groups], note: 'The groups along k, in the form that groupListType names.' }
  yRef: { type: tensor, direction: inout, nullStatus: 161002, formats: [ND, NCL], dtypes: float32, sizes: [Groups, M, N], contiguous: true }
  groupListType: { type: int64, default: cumulative, values: groupedListType }
  groupSize: { type: int64, default: 0, note: Reserved. }
rules:
  - { accept: 'x1.shape[0] === 0 || x2.shape[1] === 0', first: true }
  - { use: 'oneOf(groupListType, [0, 1])', first: true }
  - { use: 'equal(groupSize, 0)', first: true }
  - { use: present(scale1Optional), first: true, status: 161002 }
  - dtypesOf: [x1, x2, scale1Optional, scale2]
    rows:
      - [hifloat8, hifloat8, float32, float32]
      - [mxFloat8s, mxFloat8s, float8_e8m0, float8_e8m0]
  - use: columnMajor(x1)
    breaks: { x1: 'hifloat8[2, 4]', yRef: 'float32[2, 2, 8]' }
  - use: rowMajor(x2)
  - { use: 'atMost(Groups, 1024)', breaks: { groupList: 'int64[1025]', scale1Optional: 'float32[1025]', scale2: 'float32[1025]', yRef: 'float32[1025, 1, 8]' } }
example:
  { x1: 'hifloat8[1, 4]', x2: 'hifloat8[4, 8]', scale1Optional: 'float32[2]', scale2: 'float32[2]', groupList: 'int64[2]', yRef: 'float32[2, 1, 8]' }
