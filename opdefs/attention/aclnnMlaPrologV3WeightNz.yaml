# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMlaPrologV3WeightNz
summary: Prepares the queries and caches of multi-head latent attention, with scale factors for the query and the latent.
releases: [8.5.0.alpha001]
products: a2-a3
extends: mlaPrologScaled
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
  dequantScaleQNopeOutOptional: { type: tensor, direction: out, optional: true, const: true }
  queryNormOutOptional: { type: tensor, direction: out, optional: true, const: true }
  dequantScaleQNormOutOptional: { type: tensor, direction: out, optional: true, const: true }
