# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGatherPaKvCache
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  keyCache:
    type: tensor
    rank: 4
    formats: [public, FRACTAL_NZ]
    dtypes:
      all: [float16, int8, bfloat16]
      ascend-950: [+float8s, +float32, +int32, +uint8, +int16, +uint16, +uint32]
  valueCache:
    type: tensor
    rank: 4
    formats: [public, FRACTAL_NZ]
    dtypes:
      all: [float16, int8, bfloat16]
      ascend-950: [+float8s, +float32, +int32, +uint8, +int16, +uint16, +uint32]
  blockTables:
    type: tensor
    rank: 2
    formats: public
    dtypes: { all: int32, ascend-950: [+int64] }
    sizes: [Batch, BlockIndices]
  seqLens:
    type: tensor
    rank: 1
    formats: public
    dtypes: { all: int32, ascend-950: [+int64] }
    sizes: [[Batch], [Batch + 1]]
  keyRef:
    type: tensor
    direction: inout
    rank: 2..3
    formats: public
    dtypes:
      all: [float16, int8, bfloat16]
      ascend-950: [+float8s, +float32, +int32, +uint8, +int16, +uint16, +uint32]
    sizes: [[NumTokens, NumHeads, HeadSizeK], [NumTokens, NumHeads * HeadSizeK]]
  valueRef:
    type: tensor
    direction: inout
    rank: 2..3
    formats: public
    dtypes:
      all: [float16, int8, bfloat16]
      ascend-950: [+float8s, +float32, +int32, +uint8, +int16, +uint16, +uint32]
    sizes: [[NumTokens, NumHeads, HeadSizeV], [NumTokens, NumHeads * HeadSizeV]]
  seqOffsetOptional:
    type: tensor
    optional: true
    rank: 1
    formats: public
    dtypes: { all: int32, ascend-950: [+int64] }
    sizes: [Batch]
  cacheMode: { type: string, const: false }
  isSeqLensCumsum: bool
changes:
  8.5.0:
    params:
      keyCache: { formats: public }
      valueCache: { formats: public }
unread:
  - '9.1.0 aclnnGatherPaKvCache.md:242: error conditions that are not rules yet'
