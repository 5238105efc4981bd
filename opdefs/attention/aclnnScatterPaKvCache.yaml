# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScatterPaKvCache
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  key:
    type: tensor
    rank: 3..4
    formats: public
    dtypes:
      all: [float16, int8, bfloat16]
      ascend-950: [+float8s, +float32, +int32, +uint8, +int16, +uint16, +uint32, +float4_e2m1, +float4_e1m2]
  keyCacheRef:
    type: tensor
    direction: inout
    optional: true
    rank: 4..5
    formats: public
    dtypes:
      all: [float16, int8, bfloat16]
      ascend-950: [+float8s, +float32, +int32, +uint8, +int16, +uint16, +uint32, +float4_e2m1, +float4_e1m2]
    dtype: key.dtype
  slotMapping: { type: tensor, rank: 1, formats: public, dtypes: indices }
  value:
    type: tensor
    rank: [0, 3, 4]
    formats: public
    dtypes:
      all: [float16, int8, bfloat16]
      ascend-950: [+float8s, +float32, +int32, +uint8, +int16, +uint16, +uint32, +float4_e2m1, +float4_e1m2]
    dtype: key.dtype
  valueCacheRef:
    type: tensor
    direction: inout
    optional: true
    rank: [0, 4, 5]
    formats: public
    dtypes:
      all: [float16, int8, bfloat16]
      ascend-950: [+float8s, +float32, +int32, +uint8, +int16, +uint16, +uint32, +float4_e2m1, +float4_e1m2]
    dtype: key.dtype
  compressLensOptional:
    type: tensor
    optional: true
    rank: 1
    formats: public
    dtypes: indices
    dtype: slotMapping.dtype
  compressSeqOffsetOptional:
    type: tensor
    optional: true
    rank: 1
    formats: public
    dtypes: indices
    dtype: slotMapping.dtype
  seqLensOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: indices, dtype: slotMapping.dtype }
  cacheModeOptional: { type: string, optional: true, const: false }
  scatterModeOptional: { type: string, optional: true, const: false }
  stridesOptional: { type: ints, optional: true }
  offsetsOptional: { type: ints, optional: true }
changes:
  8.5.0:
    params:
      key: { dtypes: { ascend-950: [-float4s] } }
      keyCacheRef: { rank: 4, dtypes: { ascend-950: [-float4s] } }
      value: { dtypes: { ascend-950: [-float4s] } }
      valueCacheRef: { rank: [0, 4], dtypes: { ascend-950: [-float4s] } }
  9.0.0:
    params:
      key: { dtypes: { ascend-950: [-float4s] } }
      keyCacheRef: { dtypes: { ascend-950: [-float4s] } }
      value: { dtypes: { ascend-950: [-float4s] } }
      valueCacheRef: { dtypes: { ascend-950: [-float4s] } }
unread:
  - '9.1.0 aclnnScatterPaKvCache.md:355: error conditions that are not rules yet'
