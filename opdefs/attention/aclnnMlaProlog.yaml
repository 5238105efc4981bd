# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMlaProlog
releases: [8.1.RC1, 8.5.0.alpha001]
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
  kvCacheRef: { type: tensor, direction: inout, formats: public, const: true, dtypes: [int8, bfloat16] }
  krCacheRef: { type: tensor, direction: inout, formats: public, const: true, dtypes: [int8, bfloat16] }
  dequantScaleXOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  dequantScaleWDqOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  dequantScaleWUqQrOptional: { type: tensor, optional: true, dtypes: float32 }
  dequantScaleWDkvKrOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  quantScaleCkvOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  quantScaleCkrOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  smoothScalesCqOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  rmsnormEpsilonCq: double
  rmsnormEpsilonCkv: double
  cacheModeOptional: { type: string, optional: true, const: false }
  queryOut: { type: tensor, direction: out, formats: public, const: true, dtypes: [int8, bfloat16] }
  queryRopeOut: { type: tensor, direction: out, formats: public, const: true, dtypes: bfloat16 }
changes:
  8.1.RC1:
    params:
      kvCacheRef: { const: false }
      krCacheRef: { const: false }
unread:
  - '8.5.0.alpha001 aclnnMlaProlog.md:107: the rank of tokenX'
  - '8.5.0.alpha001 aclnnMlaProlog.md:108: the rank of weightDq'
  - '8.5.0.alpha001 aclnnMlaProlog.md:109: the rank of weightUqQr'
  - '8.5.0.alpha001 aclnnMlaProlog.md:110: the rank of weightUk'
  - '8.5.0.alpha001 aclnnMlaProlog.md:111: the rank of weightDkvKr'
  - '8.5.0.alpha001 aclnnMlaProlog.md:112: the rank of rmsnormGammaCq'
  - '8.5.0.alpha001 aclnnMlaProlog.md:113: the rank of rmsnormGammaCkv'
  - '8.5.0.alpha001 aclnnMlaProlog.md:114: the rank of ropeSin'
  - '8.5.0.alpha001 aclnnMlaProlog.md:115: the rank of ropeCos'
  - '8.5.0.alpha001 aclnnMlaProlog.md:116: the rank of cacheIndex'
  - '8.5.0.alpha001 aclnnMlaProlog.md:117: the rank of kvCacheRef'
  - '8.5.0.alpha001 aclnnMlaProlog.md:118: the rank of krCacheRef'
  - '8.5.0.alpha001 aclnnMlaProlog.md:123: the rank of quantScaleCkvOptional'
  - '8.5.0.alpha001 aclnnMlaProlog.md:124: the rank of quantScaleCkrOptional'
  - '8.5.0.alpha001 aclnnMlaProlog.md:125: the rank of smoothScalesCqOptional'
  - '8.5.0.alpha001 aclnnMlaProlog.md:129: the rank of queryOut'
  - '8.5.0.alpha001 aclnnMlaProlog.md:130: the rank of queryRopeOut'
