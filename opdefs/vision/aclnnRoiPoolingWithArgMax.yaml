# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRoiPoolingWithArgMax
summary: Max-pools regions of images to a fixed size, and tells where each maximum was.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 4, formats: ND, dtypes: [float32, float16] }
  rois:
    type: tensor
    rank: 2
    formats: ND
    dtypes: [float32, float16]
    dtype: x.dtype
    note: '[regions, 5], as image, x1, y1, x2, y2.'
  pooled_h: int64
  pooled_w: int64
  spatial_scale_h: { type: float, default: 1, note: Turns the regions' coordinates into pixels. }
  spatial_scale_w: { type: float, default: 1, note: Turns the regions' coordinates into pixels. }
  y:
    type: tensor
    direction: out
    formats: ND
    shape: '[rois.shape[0], x.shape[1], pooled_h, pooled_w]'
    dtype: x.dtype
  argmax:
    type: tensor
    direction: out
    formats: ND
    dtypes: int32
    shape: '[rois.shape[0], x.shape[1], pooled_h, pooled_w]'
rules:
  - use: imageChannels(rois, 5)
  - use: positive(pooled_h)
  - use: positive(pooled_w)
  - use: positive(spatial_scale_h)
  - use: positive(spatial_scale_w)
example: { rois: 'float32[2, 5]' }
