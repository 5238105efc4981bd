# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMlaPrologV3WeightNz
summary: Prepares the queries and caches of multi-head latent attention, with scale factors for the query and the latent.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: mlaPrologScaled
params:
  tokenX: { type: tensor, dtypes: { ascend-950: [+hifloat8, +float8_e4m3fn] } }
  weightDq: tensor
  weightUqQr: { type: tensor, dtypes: { ascend-950: [+hifloat8, +float8_e4m3fn] } }
  weightUk: tensor
  weightDkvKr: tensor
  rmsnormGammaCq: tensor
  rmsnormGammaCkv: tensor
  ropeSin: tensor
  ropeCos: tensor
  kvCacheRef: { type: tensor, direction: inout, dtypes: { ascend-950: [+hifloat8, +float8_e4m3fn] } }
  krCacheRef: { type: tensor, direction: inout }
  cacheIndexOptional: { type: tensor, optional: true }
  dequantScaleXOptional: { type: tensor, optional: true, dtypes: { ascend-950: [+float8_e8m0] } }
  dequantScaleWDqOptional: { type: tensor, optional: true, dtypes: { ascend-950: [+float8_e8m0] } }
  dequantScaleWUqQrOptional: { type: tensor, optional: true, dtypes: { ascend-950: [+float8_e8m0] } }
  dequantScaleWDkvKrOptional: { type: tensor, optional: true, dtypes: { ascend-950: [+float8_e8m0] } }
  quantScaleCkvOptional: { type: tensor, optional: true }
  quantScaleCkrOptional: { type: tensor, optional: true }
  smoothScalesCqOptional: { type: tensor, optional: true }
  actualSeqLenOptional: { type: tensor, optional: true }
  kNopeClipAlphaOptional: { type: tensor, optional: true }
  rmsnormEpsilonCq: double
  rmsnormEpsilonCkv: double
  cacheModeOptional: { type: string, optional: true, const: false }
  queryNormFlag: bool
  weightQuantMode: int64
  kvCacheQuantMode: int64
  queryQuantMode: int64
  ckvkrRepoMode: int64
  quantScaleRepoMode: int64
  tileSize: int64
  kNopeClipAlpha: double
  qcQrScale: double
  kcScale: double
  queryOut:
    type: tensor
    direction: out
    const: true
    dtypes: { ascend-950: [+hifloat8, +float8_e4m3fn] }
    defaultDtype: 'quantizesQuery && [int8, hifloat8, float8_e4m3fn].includes(tokenX.dtype) ? tokenX.dtype : bfloat16'
  queryRopeOut: { type: tensor, direction: out, const: true }
  dequantScaleQNopeOutOptional: { type: tensor, direction: out, optional: true, const: true }
  queryNormOutOptional: { type: tensor, direction: out, optional: true, const: true }
  dequantScaleQNormOutOptional: { type: tensor, direction: out, optional: true, const: true, dtypes: { ascend-950: [+float8_e8m0] }, defaultDtype: scaleDtype }
changes:
  8.5.0.alpha001:
    order: [tokenX, weightDq, weightUqQr, weightUk, weightDkvKr, rmsnormGammaCq, rmsnormGammaCkv, ropeSin, ropeCos, kvCacheRef, krCacheRef, cacheIndexOptional, dequantScaleXOptional, dequantScaleWDqOptional, dequantScaleWUqQrOptional, dequantScaleWDkvKrOptional, quantScaleCkvOptional, quantScaleCkrOptional, smoothScalesCqOptional, actualSeqLenOptional, rmsnormEpsilonCq, rmsnormEpsilonCkv, cacheModeOptional, queryNormFlag, weightQuantMode, kvCacheQuantMode, queryQuantMode, ckvkrRepoMode, quantScaleRepoMode, tileSize, kNopeClipAlpha, qcQrScale, kcScale, queryOut, queryRopeOut, dequantScaleQNopeOutOptional, queryNormOutOptional, dequantScaleQNormOutOptional]
  8.5.0, 9.0.0, 9.1.0:
    order: [tokenX, weightDq, weightUqQr, weightUk, weightDkvKr, rmsnormGammaCq, rmsnormGammaCkv, ropeSin, ropeCos, kvCacheRef, krCacheRef, cacheIndexOptional, dequantScaleXOptional, dequantScaleWDqOptional, dequantScaleWUqQrOptional, dequantScaleWDkvKrOptional, quantScaleCkvOptional, quantScaleCkrOptional, smoothScalesCqOptional, actualSeqLenOptional, kNopeClipAlphaOptional, rmsnormEpsilonCq, rmsnormEpsilonCkv, cacheModeOptional, weightQuantMode, kvCacheQuantMode, queryQuantMode, ckvkrRepoMode, quantScaleRepoMode, tileSize, qcQrScale, kcScale, queryOut, queryRopeOut, dequantScaleQNopeOutOptional, queryNormOutOptional, dequantScaleQNormOutOptional]
