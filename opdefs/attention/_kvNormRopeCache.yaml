# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: kvNormRopeCache
params:
  kv: { type: tensor, dtypes: attentionHalves, sizes: [B, N, S, D], note: 'For each token, the part to normalize and then the part to rotate.' }
  gamma: { type: tensor, dtype: kv.dtype, sizes: [Dn], note: The weight of the RMS norm. }
  cos: { type: tensor, dtype: kv.dtype, sizes: [B, N, S | 1, Dr] }
  sin: { type: tensor, dtype: kv.dtype }
  index: { type: tensor, dtypes: int64, note: 'The slot of each token in the caches, or in the PA_BLK modes that of each block''s first token.' }
  kCacheRef:
    type: tensor
    direction: inout
    dtypes: { all: [attentionHalves, int8], ascend-950: [+float8s] }
    contiguous: true
    sizes:
      on('ascend-950'): { paged: [_, _, N, Dr], else: [_, _, Length, Dr] }
    note: 'Takes the rotated part: [B, N, length, D], or when paged [blocks, block size, N, D].'
  ckvCacheRef:
    type: tensor
    direction: inout
    dtypes: { all: [attentionHalves, int8], ascend-950: [+float8s] }
    contiguous: true
    sizes:
      on('ascend-950'): { paged: [_, _, N, Dn], else: [_, _, Length, Dn] }
    note: Takes the normalized part.
  kRopeScaleOptional: { type: tensor, optional: true, dtypes: float32, note: Quantizes each channel of kCacheRef. }
  cKvScaleOptional: { type: tensor, optional: true, dtypes: float32, note: Quantizes each channel of ckvCacheRef. }
  kRopeOffsetOptional: { type: tensor, optional: true, dtypes: float32 }
  cKvOffsetOptional: { type: tensor, optional: true, dtypes: float32 }
  epsilon: { type: double, default: 1e-5 }
  cacheModeOptional:
    type: string
    optional: true
    const: false
    default: Norm
    values: [Norm, PA, PA_BNSD, PA_NZ, PA_BLK_BNSD, PA_BLK_NZ]
    note: How the caches are laid out. All but Norm are paged.
  isOutputKv: { type: bool, default: false, note: Whether kRopeOut and cKvOut are written. }
  kRopeOut: { type: tensor, direction: out, const: true, defaultShape: 'withSize(kv.shape, -1, keyWidth)', dtype: kv.dtype, contiguous: true }
  cKvOut: { type: tensor, direction: out, const: true, defaultShape: 'withSize(kv.shape, -1, valueWidth)', dtype: kv.dtype, contiguous: true }
let:
  hasValue: 'false'
  keyWidth: cos.shape[-1]
  valueWidth: gamma.shape[0]
  byBlocks: cacheModeOptional !== null && ['PA_BLK_BNSD', 'PA_BLK_NZ'].includes(cacheModeOptional)
  paged: byBlocks || (cacheModeOptional !== null && ['PA', 'PA_BNSD', 'PA_NZ'].includes(cacheModeOptional))
  slots: 'B * (byBlocks ? ceilDiv(S, kCacheRef.shape[1]) : S)'
rules:
  - use: holdsOrQuantizes(kCacheRef, kv)
  - use: holdsOrQuantizes(ckvCacheRef, kv)
  - require: kCacheRef.dtype === ckvCacheRef.dtype || [kCacheRef.dtype, ckvCacheRef.dtype].includes(kv.dtype)
    products: ascend-950
    message: kCacheRef is {kCacheRef.dtype} and ckvCacheRef is {ckvCacheRef.dtype}, but two quantized caches need one dtype
  - { use: "sizes", status: 561002 }
  - { use: "notEmpty(kv)", status: 561002 }
  - require: N === 1 || (hasValue && on('a2-a3') && [2, 4, 8].includes(N))
    status: 561002
    message: kv has {N} heads, but must have 1, or on Atlas A2 and A3 with a separate value 1, 2, 4 or 8
  - use: tilerShape(sin, cos.shape)
  - require: kCacheRef.rank === 4 && kCacheRef.shape[1] > 0
    when: byBlocks && !kv.empty
    guard: true
    status: 561002
    message: kCacheRef has shape {kCacheRef.shape}, but must be [blocks, block size, N, D] with a block size above 0
  - require: index.numel === slots
    status: 561002
    message: index has {index.numel} elements, but needs {slots}
  - require: D === 576 && Dn === 512 && Dr === 64
    when: '!hasValue'
    products: a2-a3
    status: 561002
    message: the last axes of kv, gamma and cos have sizes {D}, {Dn} and {Dr}, but must have 576, 512 and 64
  - require: kRopeScaleOptional === null && cKvScaleOptional === null
    when: '!hasValue && !paged'
    products: a2-a3
    status: 561002
    message: only a paged cache can be quantized, so the scales must be left out
  - { use: 'scalesChannels(kRopeScaleOptional, N, keyWidth)', products: a2-a3 }
  - { use: 'scalesChannels(cKvScaleOptional, N, valueWidth)', products: a2-a3 }
  - { use: "sameRank(kRopeScaleOptional, cKvScaleOptional)", status: 561002, products: a2-a3 }
  - require: Dr > 0 && Dr % 2 === 0 && Dn > 0
    products: ascend-950
    status: 561002
    message: the last axes of cos and gamma have sizes {Dr} and {Dn}, but both must be above 0 and the first even
  - { use: 'quantizesCache(kCacheRef, kRopeScaleOptional, kRopeOffsetOptional, Dr, paged)', products: ascend-950 }
  - { use: 'quantizesCache(ckvCacheRef, cKvScaleOptional, cKvOffsetOptional, Dn, paged)', products: ascend-950 }
example:
  kv: 'float16[1, 1, 2, 576]'
  gamma: 'float16[512]'
  cos: 'float16[1, 1, 2, 64]'
  sin: 'float16[1, 1, 2, 64]'
  index: 'int64[2]'
  kCacheRef: 'float16[1, 32, 1, 64]'
  ckvCacheRef: 'float16[1, 32, 1, 512]'
  cacheModeOptional: PA
