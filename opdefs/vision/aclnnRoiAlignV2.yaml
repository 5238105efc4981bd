# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRoiAlignV2
summary: Resamples regions of images to a fixed size, as torchvision's roi_align does.
extends: regionAlignment
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  self: { type: tensor, rank: 4, formats: NCHW, dtypes: [float32, float16] }
  boxes: { type: tensor, rank: 2, dtypes: [float32, float16], dtype: self.dtype }
  pooledHeight: int64
  pooledWidth: int64
  spatialScale: float
  samplingRatio: int64
  aligned: bool
  out:
    type: tensor
    direction: out
    formats: NCHW
    shape: '[boxes.shape[0], self.shape[1], pooledHeight, pooledWidth]'
    dtype: self.dtype
rules:
  - require: '!withSize(self.shape, 1, 1).includes(0)'
    message: self has shape {self.shape}, but only its channels may be empty
  - use: imageChannels(boxes, 5)
example: { boxes: 'float32[2, 5]' }
