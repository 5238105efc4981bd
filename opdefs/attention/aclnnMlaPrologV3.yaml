# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMlaPrologV3
summary: Prepares the queries and caches of multi-head latent attention, with scale factors.
deprecated: The library exports this op but fails every call. Use mlaPrologV3WeightNz.
releases: [8.5.0.alpha001, 8.5.0]
extends: mlaPrologScaled
rename:
  dequantScaleQNopeOutOptional: dequantScaleQNopeOut
  queryNormOutOptional: queryNormOut
  dequantScaleQNormOutOptional: dequantScaleQNormOut
params:
  tokenX: tensor
  weightDq: tensor
  weightUqQr: tensor
  weightUk: tensor
  weightDkvKr: tensor
  rmsnormGammaCq: tensor
  rmsnormGammaCkv: tensor
  ropeSin: tensor
  ropeCos: tensor
  kvCacheRef: { type: tensor, direction: inout }
  krCacheRef: { type: tensor, direction: inout }
  cacheIndexOptional: { type: tensor, optional: true }
  dequantScaleXOptional: { type: tensor, optional: true }
  dequantScaleWDqOptional: { type: tensor, optional: true }
  dequantScaleWUqQrOptional: { type: tensor, optional: true }
  dequantScaleWDkvKrOptional: { type: tensor, optional: true }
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
  queryOut: { type: tensor, direction: out, const: true }
  queryRopeOut: { type: tensor, direction: out, const: true }
  dequantScaleQNopeOut: { type: tensor, direction: out, optional: true, const: true }
  queryNormOut: { type: tensor, direction: out, optional: true, const: true }
  dequantScaleQNormOut: { type: tensor, direction: out, optional: true, const: true }
breaks:
  tilerDtype(dequantScaleQNormOutOptional, scaleDtype): never
changes:
  8.5.0.alpha001:
    order: [tokenX, weightDq, weightUqQr, weightUk, weightDkvKr, rmsnormGammaCq, rmsnormGammaCkv, ropeSin, ropeCos, kvCacheRef, krCacheRef, cacheIndexOptional, dequantScaleXOptional, dequantScaleWDqOptional, dequantScaleWUqQrOptional, dequantScaleWDkvKrOptional, quantScaleCkvOptional, quantScaleCkrOptional, smoothScalesCqOptional, actualSeqLenOptional, rmsnormEpsilonCq, rmsnormEpsilonCkv, cacheModeOptional, queryNormFlag, weightQuantMode, kvCacheQuantMode, queryQuantMode, ckvkrRepoMode, quantScaleRepoMode, tileSize, kNopeClipAlpha, qcQrScale, kcScale, queryOut, queryRopeOut, dequantScaleQNopeOut, queryNormOut, dequantScaleQNormOut]
  8.5.0:
    order: [tokenX, weightDq, weightUqQr, weightUk, weightDkvKr, rmsnormGammaCq, rmsnormGammaCkv, ropeSin, ropeCos, kvCacheRef, krCacheRef, cacheIndexOptional, dequantScaleXOptional, dequantScaleWDqOptional, dequantScaleWUqQrOptional, dequantScaleWDkvKrOptional, quantScaleCkvOptional, quantScaleCkrOptional, smoothScalesCqOptional, actualSeqLenOptional, kNopeClipAlphaOptional, rmsnormEpsilonCq, rmsnormEpsilonCkv, cacheModeOptional, queryNormFlag, weightQuantMode, kvCacheQuantMode, queryQuantMode, ckvkrRepoMode, quantScaleRepoMode, tileSize, qcQrScale, kcScale, queryOut, queryRopeOut, dequantScaleQNopeOut, queryNormOut, dequantScaleQNormOut]
