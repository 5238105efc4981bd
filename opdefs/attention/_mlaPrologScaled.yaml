# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: mlaPrologScaled
extends: mlaProlog
rename: { cacheIndex: cacheIndexOptional }
without: [cacheMode, querySizes]
let:
  perTile: kvCacheQuantMode === 3
  blockScaled: weightQuantMode === 3
  queryScaleShape: '[1]'
  packedBlocks: byBlocks && tokenX.rank === 2
  scaleDtype: 'weightUqQr.dtype === float8_e4m3fn && blockScaled ? float8_e8m0 : float32'
  tokenDtype: '[bfloat16, bfloat16, int8, float8_e4m3fn, float8_e4m3fn, hifloat8][weightQuantMode]'
  cacheQuantModes: 'weightQuantMode === 0 ? [0] : weightQuantMode === 1 ? [0, 2, 3] : [0, 1, 3]'
  normScaleShape: '[prod(tokens), blockScaled ? queryRank / 32 : 1]'
params:
  cacheIndexOptional:
    type: tensor
    note: The cache slot of each token, or in the PA_BLK modes of each block. Modes BSND and TND have none.
  actualSeqLenOptional: { type: tensor, note: 'Where each sequence ends, for [T, He] tokens in the PA_BLK modes.' }
  kNopeClipAlphaOptional: { type: tensor, dtypes: float32, sizes: [1], note: Limits the range of an int8 cache that is quantized by tile. From 8.5.0. }
  cacheModeOptional:
    type: string
    values: [PA_BSND, PA_NZ, PA_BLK_BSND, PA_BLK_NZ, BSND, TND]
    note: How the caches are stored. In modes BSND and TND they are not paged, and have the axes of the tokens.
  queryNormFlag: { type: bool, default: false, note: 'Reserved. To get the normalized query, pass an output for it.' }
  weightQuantMode:
    type: int64
    default: 0
    values: { none: 0, partial: 1, int8: 2, mxfp8: 3, fp8: 4, hifloat8: 5 }
    note: The dtype of the tokens and weights; partial has only weightUqQr in int8. The last three need Ascend 950.
  kvCacheQuantMode: { type: int64, default: 0, values: { none: 0, perTensor: 1, perChannel: 2, perTile: 3 } }
  queryQuantMode: { type: int64, default: 0, values: { none: 0, perTokenAndHead: 1 }, note: It is 1 exactly when the cache is quantized per tensor. }
  ckvkrRepoMode:
    type: int64
    default: 0
    values: { separate: 0, combined: 1 }
    note: Whether rotary keys go into kvCacheRef, with an empty krCacheRef. They do exactly when it is quantized per tile.
  quantScaleRepoMode: { type: int64, default: 0, values: { separate: 0, combined: 1 }, note: The same for the scales of the tiles. }
  tileSize: { type: int64, default: 128, note: 'How many values share a scale, which must be 128.' }
  kNopeClipAlpha: { type: double, default: 1, note: 'Reserved, and only in 8.5.0.alpha001.' }
  qcQrScale: { type: double, default: 1, note: Multiplies the normalized query. }
  kcScale: { type: double, default: 1, note: Multiplies the normalized latent. }
  queryNormOutOptional:
    type: tensor
    direction: out
    when: 'false'
    defaultShape: '[...tokens, queryRank]'
    defaultDtype: weightUqQr.dtype
    contiguous: true
    note: The normalized query, [T, Hcq] or [B, S, Hcq], in the dtype of weightUqQr. It is written only if passed.
  dequantScaleQNormOutOptional:
    type: tensor
    direction: out
    when: 'false'
    dtypes: float32
    defaultShape: normScaleShape
    contiguous: true
    note: Its scale, [T, 1], or for mxfp8 [T, Hcq / 32]. Pass it with a quantized normalized query.
rules:
  - { use: "between(weightQuantMode, 0, 2)", status: 561002, products: a2-a3, since: 8.5.0 }
  - { use: "between(weightQuantMode, 0, 5)", status: 561002, products: ascend-950, since: 9.1.0 }
  - require: (weightQuantMode === 0 || blockScaled) && hidden === 7168
    products: ascend-950
    since: 8.5.0
    before: 9.1.0
    status: 561002
    message: weightQuantMode is {weightQuantMode} and the tokens have size {hidden}, but this release needs mode 0 or 3 and size 7168
  - require: cacheQuantModes.includes(kvCacheQuantMode)
    since: 8.5.0
    status: 561002
    message: kvCacheQuantMode is {kvCacheQuantMode}, but with weightQuantMode {weightQuantMode} must be one of {cacheQuantModes}
  - require: tokenX.dtype === tokenDtype && (weightUqQr.dtype === bfloat16) === (weightQuantMode === 0)
    since: 8.5.0
    status: 561002
    message: tokenX is {tokenX.dtype} and weightUqQr is {weightUqQr.dtype}, which does not fit weightQuantMode {weightQuantMode}
  - require: (kvCacheRef.dtype === bfloat16) === (kvCacheQuantMode === 0)
    since: 8.5.0
    status: 561002
    message: kvCacheRef is {kvCacheRef.dtype}, which does not fit kvCacheQuantMode {kvCacheQuantMode}
  - require: 'queryQuantMode === (kvCacheQuantMode === 1 ? 1 : 0)'
    since: 8.5.0
    status: 561002
    message: queryQuantMode is {queryQuantMode}, but must be 1 for a cache quantized per tensor, and otherwise 0
  - require: 'ckvkrRepoMode === (perTile ? 1 : 0) && quantScaleRepoMode === ckvkrRepoMode'
    since: 8.5.0
    status: 561002
    message: ckvkrRepoMode is {ckvkrRepoMode} and quantScaleRepoMode is {quantScaleRepoMode}, but both must be 1 for a cache quantized per tile, and otherwise 0
  - { use: "equal(tileSize, 128)", status: 561002, since: 8.5.0 }
  - { use: "oneOf(cacheModeOptional, perTile ? ['PA_BSND', 'BSND', 'TND'] : ['PA_BSND', 'PA_NZ', 'PA_BLK_BSND', 'PA_BLK_NZ', 'BSND', 'TND'])", status: 561002 }
  - require: '[1536, 2048].includes(queryRank) && [128, 192].includes(headSize)'
    since: 9.1.0
    status: 561002
    message: rmsnormGammaCq has {queryRank} elements and the heads of weightUk have size {headSize}, but they must be 1536 or 2048, and 128 or 192
    breaks: { weightUk: 'bfloat16[1, 64, 512]', weightUqQr: 'bfloat16[1536, 128] FRACTAL_NZ' }
  - require: queryRank === 1536 && headSize === 128
    before: 9.1.0
    status: 561002
    message: rmsnormGammaCq has {queryRank} elements and the heads of weightUk have size {headSize}, but they must be 1536 and 128
    breaks: { $release: 8.5.0, weightUk: 'bfloat16[1, 64, 512]', weightUqQr: 'bfloat16[1536, 128] FRACTAL_NZ' }
  - { use: "tilerRank(tokenX, [layout.length - 1])", when: '!paged' }
  - { use: 'tilerShape(kvCacheRef, [...tokens, 1, cacheWidth])', when: '!paged' }
  - { use: 'tilerShape(krCacheRef, [...tokens, 1, rotary])', when: '!paged && !perTile' }
  - require: '!perTile || krCacheRef.empty'
    status: 561002
    message: krCacheRef has shape {krCacheRef.shape}, but must be empty when the cache is quantized per tile
  - { use: "givenExactlyWhen(cacheIndexOptional, paged, 'paged caches')", since: 8.5.0 }
  - { use: 'tilerShape(cacheIndexOptional, [tokens[0], ceilDiv(tokens[1], kvCacheRef.shape[1])])', when: byBlocks && !packedBlocks }
  - { use: 'tilerRank(cacheIndexOptional, [1])', when: packedBlocks }
  - { use: "givenExactlyWhen(actualSeqLenOptional, packedBlocks, '[T, He] tokens in a PA_BLK mode')", since: 8.5.0 }
  - { use: 'tilerRank(actualSeqLenOptional, [1])', since: 8.5.0 }
  - { use: 'tilerDtype(actualSeqLenOptional, int32)', since: 8.5.0 }
  - { use: "givenExactlyWhen(kNopeClipAlphaOptional, perTile && kvCacheRef.dtype === int8, 'an int8 cache quantized per tile')", since: 8.5.0 }
  - require: >-
      [dequantScaleXOptional.dtype, dequantScaleWDqOptional.dtype, dequantScaleWUqQrOptional.dtype, dequantScaleWDkvKrOptional.dtype]
      === repeat(scaleDtype, 4)
    products: ascend-950
    status: 561002
    message: with weightQuantMode {weightQuantMode}, the scales of the tokens and weights must be {scaleDtype}
  - require: 'dequantScaleQNopeOutOptional === null ? !quantizesQuery : dequantScaleQNopeOutOptional.shape === (quantizesQuery ? [prod(tokens), heads, 1] : [0])'
    status: 561002
    message: the scale of the query must have shape {[prod(tokens), heads, 1]} for a cache quantized per tensor, and otherwise be left out
    breaks: { dequantScaleQNopeOutOptional: 'float32[2, 1, 1]' }
  - { use: 'tilerShape(queryNormOutOptional, [...tokens, queryRank])', since: 8.5.0 }
  - { use: 'tilerDtype(queryNormOutOptional, weightUqQr.dtype)', since: 8.5.0 }
  - use: givenExactlyWhen(dequantScaleQNormOutOptional, queryNormOutOptional !== null && weightQuantMode !== 0, 'a quantized normalized query')
    since: 8.5.0
  - { use: 'tilerShape(dequantScaleQNormOutOptional, normScaleShape)', since: 8.5.0 }
  - { use: 'tilerDtype(dequantScaleQNormOutOptional, scaleDtype)', since: 8.5.0 }
