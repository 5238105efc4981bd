# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRoiPoolingGradWithArgMax
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  gradOutput: { type: tensor, rank: 4, formats: public, dtypes: [float32, float16] }
  gradInputRef: { type: tensor, direction: inout, rank: 4, formats: public, const: true, dtypes: [float32, float16] }
  rois: { type: tensor, rank: 2, formats: public, dtypes: [float32, float16] }
  argmax: { type: tensor, rank: 4, formats: public, dtypes: int32 }
  pooledH: int64
  pooledW: int64
  spatialScale: double
