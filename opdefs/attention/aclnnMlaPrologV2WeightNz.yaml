# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMlaPrologV2WeightNz
summary: Prepares the queries and caches of multi-head latent attention, optionally in int8 throughout.
deprecated: The vendor plans to remove it; use aclnnMlaPrologV3WeightNz.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: mlaProlog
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
  cacheIndex: tensor
  kvCacheRef: { type: tensor, direction: inout }
  krCacheRef: { type: tensor, direction: inout }
  dequantScaleXOptional: { type: tensor, optional: true }
  dequantScaleWDqOptional: { type: tensor, optional: true }
  dequantScaleWUqQrOptional: { type: tensor, optional: true }
  dequantScaleWDkvKrOptional: { type: tensor, optional: true }
  quantScaleCkvOptional: { type: tensor, optional: true }
  quantScaleCkrOptional: { type: tensor, optional: true }
  smoothScalesCqOptional: { type: tensor, optional: true }
  rmsnormEpsilonCq: double
  rmsnormEpsilonCkv: double
  cacheModeOptional: { type: string, optional: true, const: false }
  queryOut: { type: tensor, direction: out, const: true }
  queryRopeOut: { type: tensor, direction: out, const: true }
  dequantScaleQNopeOutOptional: { type: tensor, direction: out, optional: true, const: true }
rules:
  - { use: "attentionNeeds(dequantScaleQNopeOutOptional, 'with int8 tokens and an int8 cache')", when: quantizesQuery, status: 561002 }
  - { use: 'tilerShape(dequantScaleQNopeOutOptional, [prod(tokens), heads, 1])', when: quantizesQuery }
changes:
  8.5.0.alpha001, 8.5.0:
    products: from-a2
