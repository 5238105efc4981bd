# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRasterizer
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  v: { type: tensor, rank: 2, formats: public, dtypes: float32 }
  f: { type: tensor, rank: 2, formats: public, dtypes: int32 }
  dOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: float32 }
  width: int64
  height: int64
  occlusionTruncation: double
  useDepthPrior: int64
  findicesOut: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: int32 }
  barycentricOut: { type: tensor, direction: out, rank: 3, formats: public, const: true, dtypes: float32 }
