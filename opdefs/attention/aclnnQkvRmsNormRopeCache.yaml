# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQkvRmsNormRopeCache
summary: Splits a fused projection, normalizes and rotates query and key, and writes key and value to tiled paged caches.
releases: [9.0.0, 9.1.0]
products: a2-a3
let:
  B: qkvSize[0]
  S: qkvSize[1]
  D: qkvSize[3]
  Nq: headNums[0]
  Nkv: headNums[1]
  lane(cache): 256 / bits(cache.dtype)
  blocksNeeded: B * ceilDiv(S, BlockSize)
params:
  qkv: { type: tensor, dtypes: attentionHalves, sizes: [B * S, (Nq + 2 * Nkv) * D] }
  qGamma: { type: tensor, dtype: qkv.dtype, sizes: [D], note: The weight of the query's RMS norm. }
  kGamma: { type: tensor, dtype: qkv.dtype, sizes: [D], note: The weight of the key's RMS norm. }
  cos: { type: tensor, dtype: qkv.dtype, sizes: [[B * S, D], [B, D]] }
  sin: { type: tensor, dtype: qkv.dtype }
  index: { type: tensor, dtypes: int64, sizes: [B * S], note: The slot of each token in the caches. }
  qOut: { type: tensor, direction: inout, dtype: qkv.dtype, sizes: [B * S, Nq * D], contiguous: true, note: Receives the query. }
  kCache: { type: tensor, direction: inout, dtypes: [attentionHalves, int8], sizes: [Blocks, Nkv * D / lane(kCache), BlockSize, lane(kCache)], contiguous: true }
  vCache: { type: tensor, direction: inout, dtypes: [attentionHalves, int8], sizes: [Blocks, Nkv * D / lane(vCache), BlockSize, lane(vCache)], contiguous: true }
  kScaleOptional: { type: tensor, optional: true, dtypes: float32, sizes: [Nkv, D], note: Quantizes the key for an int8 cache. }
  vScaleOptional: { type: tensor, optional: true, dtypes: float32, sizes: [Nkv, D], note: Quantizes the value for an int8 cache. }
  kOffsetOptional: { type: tensor, optional: true, dtypes: float32 }
  vOffsetOptional: { type: tensor, optional: true, dtypes: float32 }
  qkvSize: { type: ints, note: '[B, S, all heads, D], with D = 128.' }
  headNums: { type: ints, note: 'The heads of query, key and value.' }
  epsilon: { type: double, default: 1e-6 }
  cacheModeOptional: { type: string, optional: true, const: false, default: PA_NZ, values: [PA_NZ] }
  qOutBeforeQuant: { type: tensor, direction: out, const: true, optional: true, shape: qOut.shape, dtype: qkv.dtype }
  kOutBeforeQuant: { type: tensor, direction: out, const: true, optional: true, shape: '[qkv.shape[0], kCache.shape[1] * kCache.shape[3]]', dtype: qkv.dtype }
  vOutBeforeQuant: { type: tensor, direction: out, const: true, optional: true, shape: '[qkv.shape[0], vCache.shape[1] * vCache.shape[3]]', dtype: qkv.dtype }
rules:
  - { use: "holdsOrQuantizes(kCache, qkv)", status: 561002 }
  - { use: "holdsOrQuantizes(vCache, qkv)", status: 561002 }
  - require: qkvSize.length === 4 && min(...qkvSize) > 0 && D === 128
    status: 561002
    message: qkvSize is {qkvSize}, but must be four sizes above 0, the last 128
  - require: headNums.length === 3 && min(...headNums) > 0 && headNums[2] === Nkv && Nq % Nkv === 0
    status: 561002
    message: headNums is {headNums}, but must be three numbers above 0, the last two equal and dividing the first
  - require: sum(headNums) === qkvSize[2]
    status: 561002
    message: headNums is {headNums}, but must add up to the {qkvSize[2]} heads of qkvSize
  - { use: "oneOf(cacheModeOptional, ['PA_NZ'])", status: 561002 }
  - { use: "sizes", status: 561002 }
  - use: tilerShape(sin, cos.shape)
  - require: kCache.shape[2] !== 0
    when: '!qkv.empty'
    status: 561002
    guard: true
    message: kCache has shape {kCache.shape}, but its blocks must not be empty
    breaks: { kCache: 'float16[1, 8, 0, 16]', vCache: 'float16[1, 8, 0, 16]' }
  - require: BlockSize % 32 === 0
    status: 561002
    message: the caches have blocks of {BlockSize}, which must be a multiple of 32
    breaks: { kCache: 'float16[1, 8, 16, 16]', vCache: 'float16[1, 8, 16, 16]' }
  - require: Blocks >= blocksNeeded
    status: 561002
    message: the caches have {Blocks} blocks, but {B} sequences of {S} tokens need {blocksNeeded}
    breaks: { kCache: 'float16[0, 8, 32, 16]', vCache: 'float16[0, 8, 32, 16]' }
  - use: scalesInt8Cache(kCache, kScaleOptional, kOffsetOptional)
  - use: scalesInt8Cache(vCache, vScaleOptional, vOffsetOptional)
  - require: qOutBeforeQuant === null || (kOutBeforeQuant !== null && vOutBeforeQuant !== null)
    guard: true
    status: 161001
    message: with qOutBeforeQuant, kOutBeforeQuant and vOutBeforeQuant are needed too
example:
  qkv: 'float16[2, 384]'
  qGamma: 'float16[128]'
  kGamma: 'float16[128]'
  cos: 'float16[2, 128]'
  sin: 'float16[2, 128]'
  index: 'int64[2]'
  qOut: 'float16[2, 128]'
  kCache: 'float16[1, 8, 32, 16]'
  vCache: 'float16[1, 8, 32, 16]'
  qkvSize: [1, 2, 3, 128]
  headNums: [1, 1, 1]
