# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: mlaProlog
products: a2-a3
let:
  tokens: tokenX.shape.slice(0, -1)
  heads: weightUk.shape[0]
  latent: weightUk.shape[2]
  rotary: ropeSin.shape[-1]
  quantizesQuery: tokenX.dtype === int8 && kvCacheRef.dtype === int8
params:
  tokenX:
    type: tensor
    dtypes: [bfloat16, int8]
    note: The hidden states, [T, He] or [B, S, He]. The kernels cover only a few sizes, such as He = 7168.
  weightDq:
    type: tensor
    formats: FRACTAL_NZ
    dtype: tokenX.dtype
    note: Projects the tokens down for the query, [He, Hcq].
  weightUqQr:
    type: tensor
    formats: FRACTAL_NZ
    dtypes: [bfloat16, int8]
    note: Projects that up to the heads and their rotary parts, [Hcq, N × (D + Dr)].
  weightUk: { type: tensor, dtypes: bfloat16, note: 'Takes each query head into the latent space, [N, D, Hckv].' }
  weightDkvKr:
    type: tensor
    formats: FRACTAL_NZ
    dtype: tokenX.dtype
    note: Projects the tokens down for both caches, [He, Hckv + Dr].
  rmsnormGammaCq: { type: tensor, dtypes: bfloat16, note: The weight of the query's RMS norm. }
  rmsnormGammaCkv: { type: tensor, dtypes: bfloat16, note: The weight of the latent's RMS norm. }
  ropeSin: { type: tensor, dtypes: bfloat16 }
  ropeCos: { type: tensor, dtypes: bfloat16 }
  cacheIndex: { type: tensor, dtypes: int64, note: The cache slot of each token. }
  kvCacheRef: { type: tensor, dtypes: [bfloat16, int8], note: 'The latent cache, [blocks, block size, 1, Hckv].' }
  krCacheRef: { type: tensor, dtypes: [bfloat16, int8], note: 'The cache of rotary keys, [blocks, block size, 1, Dr].' }
  dequantScaleXOptional: { type: tensor, dtypes: float32, note: 'Dequantizes int8 tokens, [T, 1].' }
  dequantScaleWDqOptional: { type: tensor, dtypes: float32, note: 'Dequantizes an int8 weightDq, [1, columns].' }
  dequantScaleWUqQrOptional: { type: tensor, dtypes: float32, note: 'Dequantizes an int8 weightUqQr, [1, columns].' }
  dequantScaleWDkvKrOptional: { type: tensor, dtypes: float32, note: 'Dequantizes an int8 weightDkvKr, [1, columns].' }
  quantScaleCkvOptional: { type: tensor, dtypes: float32, note: Quantizes what goes into an int8 latent cache. }
  quantScaleCkrOptional: { type: tensor, dtypes: float32, note: Quantizes what goes into an int8 rotary cache. }
  smoothScalesCqOptional:
    type: tensor
    dtypes: float32
    note: Scales the normalized query before it is quantized, [1, Hcq].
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
    note: The scale of queryOut, where the tokens and the latent cache are int8.
rules:
  - use: tilerRank(tokenX, [2, 3])
  - use: tilerRank(weightUk, [3])
  - use: tilerRank(rmsnormGammaCq, [1])
  - use: tilerShape(rmsnormGammaCkv, [latent])
  # A weight may also be described by its four tiled axes.
  - { use: 'tilerShape(weightDq, [tokenX.shape[-1], rmsnormGammaCq.numel])', when: weightDq.rank !== 4 }
  - use: tilerShape(weightUqQr, [rmsnormGammaCq.numel, heads * (weightUk.shape[1] + rotary)])
    when: weightUqQr.rank !== 4
  - { use: 'tilerShape(weightDkvKr, [tokenX.shape[-1], latent + rotary])', when: weightDkvKr.rank !== 4 }
  - use: tilerShape(ropeSin, [...tokens, rotary])
  - use: tilerShape(ropeCos, ropeSin.shape)
  - use: attentionNeeds(dequantScaleWUqQrOptional, 'with an int8 weightUqQr')
    when: weightUqQr.dtype === int8
    status: 561002
  - { use: "attentionNeeds(dequantScaleXOptional, 'with int8 tokens')", when: tokenX.dtype === int8, status: 561002 }
example:
  tokenX: 'bfloat16[2, 32]'
  weightDq: 'bfloat16[32, 16] FRACTAL_NZ'
  weightUqQr: 'bfloat16[16, 32] FRACTAL_NZ'
  weightUk: 'bfloat16[1, 16, 16]'
  weightDkvKr: 'bfloat16[32, 32] FRACTAL_NZ'
  rmsnormGammaCq: 'bfloat16[16]'
  rmsnormGammaCkv: 'bfloat16[16]'
  ropeSin: 'bfloat16[2, 16]'
  ropeCos: 'bfloat16[2, 16]'
  kvCacheRef: 'bfloat16[1, 16, 1, 16]'
  krCacheRef: 'bfloat16[1, 16, 1, 16]'
