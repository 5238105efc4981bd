# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRoiPoolingWithArgMax
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 4, formats: public, dtypes: [float32, float16] }
  rois: { type: tensor, rank: 2, formats: public, dtypes: [float32, float16] }
  pooled_h: int64
  pooled_w: int64
  spatial_scale_h: float
  spatial_scale_w: float
  y: { type: tensor, direction: out, rank: 4, formats: public, dtypes: [float32, float16] }
  argmax: { type: tensor, direction: out, rank: 4, formats: public, dtypes: int32 }
