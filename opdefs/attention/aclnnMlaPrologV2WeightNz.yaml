# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMlaPrologV2WeightNz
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
  cacheIndex: { type: tensor, formats: public, dtypes: int64 }
  kvCacheRef: { type: tensor, direction: inout, formats: public, dtypes: [int8, bfloat16] }
  krCacheRef: { type: tensor, direction: inout, formats: public, dtypes: [int8, bfloat16] }
  dequantScaleXOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  dequantScaleWDqOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  dequantScaleWUqQrOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  dequantScaleWDkvKrOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  quantScaleCkvOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  quantScaleCkrOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  smoothScalesCqOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  rmsnormEpsilonCq: double
  rmsnormEpsilonCkv: double
  cacheModeOptional: { type: string, optional: true, const: false }
  queryOut: { type: tensor, direction: out, formats: public, const: true, dtypes: [int8, bfloat16] }
  queryRopeOut: { type: tensor, direction: out, formats: public, const: true, dtypes: bfloat16 }
  dequantScaleQNopeOutOptional: { type: tensor, direction: out, optional: true, const: true, dtypes: float32 }
unread:
  - '8.5.0.alpha001 aclnnMlaPrologV2WeightNz.md:123: the rank of tokenX'
  - '8.5.0.alpha001 aclnnMlaPrologV2WeightNz.md:124: the rank of weightDq'
  - '8.5.0.alpha001 aclnnMlaPrologV2WeightNz.md:125: the rank of weightUqQr'
  - '8.5.0.alpha001 aclnnMlaPrologV2WeightNz.md:126: the rank of weightUk'
  - '8.5.0.alpha001 aclnnMlaPrologV2WeightNz.md:127: the rank of weightDkvKr'
  - '8.5.0.alpha001 aclnnMlaPrologV2WeightNz.md:128: the rank of rmsnormGammaCq'
  - '8.5.0.alpha001 aclnnMlaPrologV2WeightNz.md:129: the rank of rmsnormGammaCkv'
  - '8.5.0.alpha001 aclnnMlaPrologV2WeightNz.md:130: the rank of ropeSin'
  - '8.5.0.alpha001 aclnnMlaPrologV2WeightNz.md:131: the rank of ropeCos'
  - '8.5.0.alpha001 aclnnMlaPrologV2WeightNz.md:132: the rank of cacheIndex'
  - '8.5.0.alpha001 aclnnMlaPrologV2WeightNz.md:133: the rank of kvCacheRef'
  - '8.5.0.alpha001 aclnnMlaPrologV2WeightNz.md:134: the rank of krCacheRef'
  - '8.5.0.alpha001 aclnnMlaPrologV2WeightNz.md:137: the rank of dequantScaleWUqQrOptional'
  - '8.5.0.alpha001 aclnnMlaPrologV2WeightNz.md:139: the rank of quantScaleCkvOptional'
  - '8.5.0.alpha001 aclnnMlaPrologV2WeightNz.md:140: the rank of quantScaleCkrOptional'
  - '8.5.0.alpha001 aclnnMlaPrologV2WeightNz.md:141: the rank of smoothScalesCqOptional'
  - '8.5.0.alpha001 aclnnMlaPrologV2WeightNz.md:145: the rank of queryOut'
  - '8.5.0.alpha001 aclnnMlaPrologV2WeightNz.md:146: the rank of queryRopeOut'
