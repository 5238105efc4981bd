# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: mlaProlog
products: a2-a3
let:
  tokens: tokenX.shape.slice(0, -1)
  hidden: tokenX.shape[-1]
  queryRank: rmsnormGammaCq.numel
  heads: weightUk.shape[0]
  headSize: weightUk.shape[1]
  latent: weightUk.shape[2]
  rotary: ropeSin.shape[-1]
  queryWidth: heads * (headSize + rotary)
  lane(weight): 256 / bits(weight.dtype)
  layout: "cacheModeOptional === null ? 'PA_BSND' : cacheModeOptional"
  paged: layout.startsWith('PA_')
  byBlocks: layout.startsWith('PA_BLK')
  quantizedTokens: tokenX.dtype !== bfloat16
  quantizesQuery: quantizedTokens && kvCacheRef.dtype !== bfloat16 && !perTile
  perChannel: '!quantizedTokens && kvCacheRef.dtype !== bfloat16 && !perTile'
  # Later versions override these.
  perTile: 'false'
  blockScaled: 'false'
  queryScaleShape: '[1, latent]'
  # A tile's row also holds the rotary key in bfloat16, and a float32 scale for each 128 values.
  cacheWidth: 'perTile ? latent + 2 * rotary + latent / 32 : latent'
params:
  tokenX:
    type: tensor
    dtypes: [bfloat16, int8]
    note: The hidden states, [T, He] or [B, S, He]. The kernels cover only a few sizes, such as He = 7168.
  weightDq:
    type: tensor
    formats: FRACTAL_NZ
    dtype: tokenX.dtype
    sizes: [[hidden, queryRank], [queryRank / lane(weightDq), hidden / 16, 16, lane(weightDq)]]
    note: Projects the tokens down for the query, [He, Hcq].
  weightUqQr:
    type: tensor
    formats: FRACTAL_NZ
    dtypes: [bfloat16, int8]
    sizes: [[queryRank, queryWidth], [queryWidth / lane(weightUqQr), queryRank / 16, 16, lane(weightUqQr)]]
    note: Projects that up to the heads and their rotary parts, [Hcq, N × (D + Dr)].
  weightUk: { type: tensor, dtypes: bfloat16, note: 'Takes each query head into the latent space, [N, D, Hckv].' }
  weightDkvKr:
    type: tensor
    formats: FRACTAL_NZ
    dtype: tokenX.dtype
    sizes: [[hidden, latent + rotary], [(latent + rotary) / lane(weightDkvKr), hidden / 16, 16, lane(weightDkvKr)]]
    note: Projects the tokens down for both caches, [He, Hckv + Dr].
  rmsnormGammaCq: { type: tensor, dtypes: bfloat16, note: The weight of the query's RMS norm. }
  rmsnormGammaCkv: { type: tensor, dtypes: bfloat16, sizes: [latent], note: The weight of the latent's RMS norm. }
  ropeSin: { type: tensor, dtypes: bfloat16 }
  ropeCos: { type: tensor, dtypes: bfloat16 }
  cacheIndex: { type: tensor, dtypes: int64, note: The cache slot of each token. }
  kvCacheRef:
    type: tensor
    dtypes: [bfloat16, int8]
    contiguous: true
    sizes: { paged: [Blocks, BlockSize, 1, cacheWidth] }
    note: The latent cache, [blocks, block size, 1, Hckv].
  krCacheRef:
    type: tensor
    dtypes: [bfloat16, int8]
    contiguous: true
    sizes: { paged && !perTile: [Blocks, BlockSize, 1, rotary] }
    note: The cache of rotary keys, [blocks, block size, 1, Dr].
  dequantScaleXOptional:
    type: tensor
    dtypes: float32
    sizes: { blockScaled: [prod(tokens), hidden / 32], else: [prod(tokens), 1] }
    note: Dequantizes the tokens, [T, 1].
  dequantScaleWDqOptional:
    type: tensor
    dtypes: float32
    sizes: { blockScaled: [queryRank, hidden / 32], else: [1, queryRank] }
    note: Dequantizes weightDq, [1, columns].
  dequantScaleWUqQrOptional:
    type: tensor
    dtypes: float32
    sizes: { blockScaled: [queryWidth, queryRank / 32], else: [1, queryWidth] }
    note: Dequantizes weightUqQr, [1, columns].
  dequantScaleWDkvKrOptional:
    type: tensor
    dtypes: float32
    sizes: { blockScaled: [latent + rotary, hidden / 32], else: [1, latent + rotary] }
    note: Dequantizes weightDkvKr, [1, columns].
  quantScaleCkvOptional: { type: tensor, dtypes: float32, note: Quantizes what goes into the latent cache. }
  quantScaleCkrOptional: { type: tensor, dtypes: float32, sizes: [1, rotary], note: Quantizes what goes into an int8 rotary cache. }
  smoothScalesCqOptional: { type: tensor, dtypes: float32, sizes: [1, queryRank], note: 'Scales the normalized query before it is quantized, [1, Hcq].' }
  rmsnormEpsilonCq: { type: double, default: 0.00001 }
  rmsnormEpsilonCkv: { type: double, default: 0.00001 }
  cacheModeOptional:
    type: string
    default: PA_BSND
    values: [PA_BSND, PA_NZ]
    note: How the paged caches are stored.
  queryOut:
    type: tensor
    direction: out
    dtypes: [bfloat16, int8]
    defaultShape: '[...tokens, heads, latent]'
    defaultDtype: 'quantizesQuery ? int8 : bfloat16'
    contiguous: true
  queryRopeOut: { type: tensor, direction: out, dtypes: bfloat16, defaultShape: '[...tokens, heads, rotary]', contiguous: true }
  dequantScaleQNopeOutOptional:
    type: tensor
    direction: out
    when: quantizesQuery
    dtypes: float32
    defaultShape: '[prod(tokens), heads, 1]'
    contiguous: true
    note: The scale of queryOut, where the tokens and the latent cache are quantized, but not by tile.
rules:
  - use: tilerRank(tokenX, [2, 3])
  - use: tilerRank(weightUk, [3])
  - use: tilerRank(rmsnormGammaCq, [1])
  - { use: "oneOf(cacheModeOptional, ['PA_BSND', 'PA_NZ'])", status: 561002, id: cacheMode }
  - use: tilerShape(ropeSin, [...tokens, rotary])
  - use: tilerShape(ropeCos, ropeSin.shape)
  - require: '[1024, 2048, 3072, 4096, 5120, 6144, 7168, 7680, 8192].includes(hidden)'
    status: 561002
    message: the tokens have size {hidden}, which must be 7680 or a multiple of 1024 up to 8192
  - require: '[1, 2, 4, 8, 16, 32, 64, 128].includes(heads) && latent === 512'
    status: 561002
    message: weightUk has shape {weightUk.shape}, but needs a power of two up to 128 heads and a last axis of 512
  - use: tilerSize(ropeSin, -1, 64)
  - id: querySizes
    require: queryRank === 1536 && headSize === 128
    status: 561002
    message: rmsnormGammaCq has {queryRank} elements and the heads of weightUk have size {headSize}, but they must be 1536 and 128
  - require: tokenX.rank === 2 || tokens[0] <= 65536
    status: 561002
    message: tokenX has {tokens[0]} sequences, but the limit is 65536
    breaks: { tokenX: 'bfloat16[65537, 0, 1024]', ropeSin: 'bfloat16[65537, 0, 64]', ropeCos: 'bfloat16[65537, 0, 64]' }
  - { use: "sizes", status: 561002 }
  - { use: 'attentionBlockSize(kvCacheRef.shape[1], 1024)', when: paged, breaks: { kvCacheRef: 'bfloat16[1, 8, 1, 512]', krCacheRef: 'bfloat16[1, 8, 1, 64]' } }
  - { use: 'tilerShape(cacheIndex, tokens)', when: paged && !byBlocks }
  - { use: 'tilerDtype(weightUqQr, tokenX.dtype)', when: quantizedTokens || bits(weightUqQr.dtype) === 8 && weightUqQr.dtype !== int8 }
  - require: kvCacheRef.dtype === bfloat16 || kvCacheRef.dtype === weightUqQr.dtype
    status: 561002
    message: kvCacheRef is {kvCacheRef.dtype}, but must be bfloat16 or the dtype of weightUqQr, {weightUqQr.dtype}
  - { use: 'tilerDtype(krCacheRef, perChannel ? int8 : bfloat16)', when: '!perTile' }
  - use: givenExactlyWhen(dequantScaleWUqQrOptional, weightUqQr.dtype !== bfloat16, 'a quantized weightUqQr')
  - use: givenExactlyWhen(dequantScaleXOptional, quantizedTokens, 'quantized tokens')
  - use: givenExactlyWhen(dequantScaleWDqOptional, quantizedTokens, 'a quantized weightDq')
  - use: givenExactlyWhen(dequantScaleWDkvKrOptional, quantizedTokens, 'a quantized weightDkvKr')
  - use: givenExactlyWhen(quantScaleCkvOptional, quantizesQuery || perChannel, 'a latent cache quantized as a whole or by channel')
  - use: givenExactlyWhen(quantScaleCkrOptional, perChannel, 'an int8 rotary cache')
  - { use: 'tilerShape(quantScaleCkvOptional, perChannel ? [1, latent] : queryScaleShape)', since: 8.5.0 }
  - use: attentionOmits(smoothScalesCqOptional, 'unless weightUqQr is quantized by column')
    when: weightUqQr.dtype === bfloat16 || blockScaled
    status: 561002
  - use: tilerShape(queryOut, [...tokens, heads, latent])
  - use: tilerShape(queryRopeOut, [...tokens, heads, rotary])
  - { id: queryDtype, use: 'tilerDtype(queryOut, quantizesQuery ? tokenX.dtype : bfloat16)' }
example:
  tokenX: 'bfloat16[2, 1024]'
  weightDq: 'bfloat16[1024, 1536] FRACTAL_NZ'
  weightUqQr: 'bfloat16[1536, 192] FRACTAL_NZ'
  weightUk: 'bfloat16[1, 128, 512]'
  weightDkvKr: 'bfloat16[1024, 576] FRACTAL_NZ'
  rmsnormGammaCq: 'bfloat16[1536]'
  rmsnormGammaCkv: 'bfloat16[512]'
  ropeSin: 'bfloat16[2, 64]'
  ropeCos: 'bfloat16[2, 64]'
  cacheIndex: 'int64[2]'
  kvCacheRef: 'bfloat16[1, 16, 1, 512]'
  krCacheRef: 'bfloat16[1, 16, 1, 64]'
