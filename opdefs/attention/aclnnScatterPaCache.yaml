# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScatterPaCache
releases: [9.0.0, 9.1.0]
products: ascend-950
params:
  key:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float8s, floats, int8, int32, uint8, int16, uint16, uint32, float4_e2m1, float4_e1m2]
  keyCacheRef:
    type: tensor
    direction: inout
    rank: 4
    formats: public
    dtypes: [float8s, floats, int8, int32, uint8, int16, uint16, uint32, float4_e2m1, float4_e1m2]
    dtype: key.dtype
    contiguous: true
  slotMapping: { type: tensor, rank: 1..2, formats: public, dtypes: indices }
  compressLensOptional:
    type: tensor
    optional: true
    rank: 1..2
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
  cacheMode: { type: string, optional: true, const: false }
