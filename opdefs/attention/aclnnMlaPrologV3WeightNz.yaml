# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMlaPrologV3WeightNz
releases: [8.5.0.alpha001]
products: a2-a3
params:
  tokenX: { type: tensor, formats: public, dtypes: [int8, bfloat16] }
  weightDq: { type: tensor, formats: FRACTAL_NZ, dtypes: [int8, bfloat16] }
  weightUqQr: { type: tensor, optional: true, formats: FRACTAL_NZ, dtypes: [int8, bfloat16] }
  weightUk: { type: tensor, formats: public, dtypes: bfloat16 }
  weightDkvKr: { type: tensor, formats: FRACTAL_NZ, dtypes: [int8, bfloat16] }
  rmsnormGammaCq: { type: tensor, formats: public, dtypes: bfloat16 }
  rmsnormGammaCkv: { type: tensor, formats: public, dtypes: bfloat16 }
  ropeSin: { type: tensor, formats: public, dtypes: bfloat16 }
  ropeCos: { type: tensor, formats: public, dtypes: bfloat16 }
  kvCacheRef: { type: tensor, direction: inout, formats: public, dtypes: [int8, bfloat16] }
  krCacheRef: { type: tensor, direction: inout, formats: public, dtypes: [int8, bfloat16] }
  cacheIndexOptional: { type: tensor, optional: true, formats: public, dtypes: int64 }
  dequantScaleXOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  dequantScaleWDqOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  dequantScaleWUqQrOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  dequantScaleWDkvKrOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  quantScaleCkvOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  quantScaleCkrOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  smoothScalesCqOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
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
  queryOut: { type: tensor, direction: out, formats: public, const: true, dtypes: [int8, bfloat16] }
  queryRopeOut: { type: tensor, direction: out, formats: public, const: true, dtypes: bfloat16 }
  dequantScaleQNopeOutOptional: { type: tensor, direction: out, optional: true, const: true }
  queryNormOutOptional: { type: tensor, direction: out, optional: true, const: true }
  dequantScaleQNormOutOptional: { type: tensor, direction: out, optional: true, const: true }
unread:
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:140: the rank of tokenX'
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:141: the rank of weightDq'
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:142: the rank of weightUqQr'
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:143: the rank of weightUk'
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:144: the rank of weightDkvKr'
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:145: the rank of rmsnormGammaCq'
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:146: the rank of rmsnormGammaCkv'
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:147: the rank of ropeSin'
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:148: the rank of ropeCos'
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:151: the rank of cacheIndex'
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:149: the rank of kvCacheRef'
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:150: the rank of krCacheRef'
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:154: the rank of dequantScaleWUqQrOptional'
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:156: the rank of quantScaleCkvOptional'
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:157: the rank of quantScaleCkrOptional'
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:158: the rank of smoothScalesCqOptional'
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:173: the rank of queryOut'
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:174: the rank of queryRopeOut'
  - '8.5.0.alpha001 aclnnMlaPrologV3WeightNz.md:175: the dtypes of dequantScaleQNopeOutOptional'
