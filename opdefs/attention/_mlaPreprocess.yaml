# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: mlaPreprocess
let:
  heads: wuk.shape[0]
  queryRank: deScale0.shape[0] - 576
params:
  input: { type: tensor, rank: 2, dtypes: attentionHalves, note: 'The hidden states, [T, H].' }
  gamma0: { type: tensor, dtype: input.dtype, note: 'The weight of the first RMS norm, [H].' }
  beta0: { type: tensor, dtype: input.dtype, note: 'Its bias, [H].' }
  quantScale0: { type: tensor, dtype: input.dtype, note: 'Quantizes its result, [1].' }
  quantOffset0: { type: tensor, dtypes: int8 }
  wdqkv: { type: tensor, formats: FRACTAL_NZ, dtypes: [attentionHalves, int8], note: 'Projects down to the query, latent and rotary key, [Hq + 576, H].' }
  deScale0: { type: tensor, dtype: 'input.dtype === float16 ? int64 : float32', note: 'Dequantizes that product, [Hq + 576]: int64 for a float16 input, and otherwise float32.' }
  bias0: { type: tensor, dtypes: int32 }
  gamma1: { type: tensor, dtype: input.dtype, note: 'The weight of the query''s RMS norm, [Hq].' }
  beta1: { type: tensor, dtype: input.dtype, note: 'Its bias, [Hq].' }
  quantScale1: { type: tensor, dtype: input.dtype, note: 'Quantizes its result, [1].' }
  quantOffset1: { type: tensor, dtypes: int8 }
  wuq: { type: tensor, formats: FRACTAL_NZ, dtype: wdqkv.dtype, note: 'Projects the query up to its heads, [N × (D + 64), Hq].' }
  deScale1: { type: tensor, dtype: deScale0.dtype, note: 'Dequantizes that product, [N × (D + 64)].' }
  bias1: { type: tensor, dtypes: int32 }
  gamma2: { type: tensor, dtype: input.dtype, note: 'The weight of the latent''s RMS norm, [512].' }
  cos: { type: tensor, dtype: input.dtype, note: '[T, 64], like sin.' }
  sin: { type: tensor, dtype: input.dtype }
  wuk: { type: tensor, dtype: input.dtype, note: 'Takes each query head into the latent space, [N, D, 512].' }
  kvCache: { type: tensor, dtypes: [attentionHalves, int8], overwritable: true, note: 'The latent cache, [blocks, block size, 1, 512], or 576 wide in mode joined.' }
  kvCacheRope: { type: tensor, optional: true, dtype: input.dtype, overwritable: true, note: 'The cache of rotary keys, [blocks, block size, 1, 64].' }
  slotMapping: { type: tensor, dtypes: int32, note: The cache slot of each token. }
  ctkvScale: { type: tensor, dtype: input.dtype, note: Quantizes the latent in mode int8Tiled. }
  qNopeScale: { type: tensor, dtype: input.dtype, note: Quantizes the query in mode int8Tiled. }
  wdqDim: { type: int64, default: 1536, note: Reserved. }
  qRopeDim: { type: int64, default: 64, note: Reserved. }
  kRopeDim: { type: int64, default: 64, note: Reserved. }
  epsilon: { type: double, default: 1e-5 }
  qRotaryCoeff: { type: int64, default: 2, note: Reserved. }
  kRotaryCoeff: { type: int64, default: 2, note: Reserved. }
  transposeWdq: { type: bool, default: true, note: Reserved. }
  transposeWuq: { type: bool, default: true, note: Reserved. }
  transposeWuk: { type: bool, default: true, note: Reserved. }
  cacheMode:
    type: int64
    default: joined
    values: { joined: 0, split: 1, int8Tiled: 2, tiled: 3 }
    note: In mode joined the rotary parts follow the others, in qOut and kvCacheOut. The tiled modes have FRACTAL_NZ caches.
  quantMode: { type: int64, default: perTensor, values: { perTensor: 0, perToken: 1 } }
  doRmsNorm: { type: bool, default: true, note: Whether the input is normalized before it is quantized. }
  wdkvSplitCount: { type: int64, default: 1, note: Reserved. }
  qOut: { type: tensor, direction: out, defaultShape: '[input.shape[0], heads, cacheMode === 0 ? 576 : 512]', dtype: kvCache.dtype, contiguous: true }
  kvCacheOut: { type: tensor, direction: inout, dtype: kvCache.dtype, contiguous: true, note: Pass kvCache again. }
  qRopeOut: { type: tensor, direction: out, defaultShape: '[input.shape[0], heads, 64]', dtype: input.dtype, contiguous: true }
  krCacheOut: { type: tensor, direction: inout, dtype: input.dtype, contiguous: true, note: Pass kvCacheRope again. }
rules:
  - use: holdsOrQuantizes(wdqkv, input)
  - use: holdsOrQuantizes(kvCache, input)
  - require: kvCache.dtype !== int8 || kvCache.format === FRACTAL_NZ
    message: kvCache has format {kvCache.format}, but an int8 cache must be FRACTAL_NZ
  - require: (kvCache.format === FRACTAL_NZ) === (kvCacheRope.format === FRACTAL_NZ)
    message: kvCache has format {kvCache.format} and kvCacheRope has {kvCacheRope.format}, but both or neither must be tiled
  - require: heads >= 1 && heads <= 128
    since: 9.1.0
    status: 561002
    message: wuk has {heads} heads (allowed 1 to 128)
  - require: wuk.shape[1] % 16 === 0 && wuk.shape[1] >= 16 && wuk.shape[1] <= 256
    since: 9.1.0
    status: 561002
    message: wuk has heads of size {wuk.shape[1]}, which must be a multiple of 16 from 16 to 256
  - require: queryRank % 32 === 0 && queryRank >= 32 && queryRank <= 4096
    since: 9.1.0
    status: 561002
    message: deScale0 has shape {deScale0.shape}, but needs 576 elements more than a multiple of 32 from 32 to 4096
example:
  input: 'bfloat16[1, 2048]'
  wdqkv: 'int8[608, 2048] FRACTAL_NZ'
  deScale0: 'float32[608]'
  wuq: 'int8[80, 32] FRACTAL_NZ'
  wuk: 'bfloat16[1, 16, 512]'
  kvCache: 'bfloat16[1, 16, 1, 576]'
  kvCacheOut: 'bfloat16[1, 16, 1, 576]'
