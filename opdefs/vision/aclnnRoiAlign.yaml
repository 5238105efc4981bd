# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRoiAlign
summary: Resamples regions of images to a fixed size, taking the mean or maximum of each bin.
extends: regionAlignment
rename: { boxes: rois }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  self: { type: tensor, rank: 4, formats: NCHW, dtypes: [float32, float16] }
  rois:
    type: tensor
    rank: 2
    dtypes: [float32, float16]
    dtype: self.dtype
    note: '[regions, 4], as x1, y1, x2, y2.'
  batchIndices:
    type: tensor
    rank: 1
    formats: ND
    dtypes: int32
    shape: '[rois.shape[0]]'
    note: The image of each region.
  mode: { type: string, nullStatus: 161002, values: [avg, max], default: avg }
  outputHeight: int
  outputWidth: int
  samplingRatio: int
  spatialScale: float
  out:
    type: tensor
    direction: out
    formats: NCHW
    shape: '[rois.shape[0], self.shape[1], outputHeight, outputWidth]'
    dtype: self.dtype
rules:
  - use: imageChannels(rois, 4)
  - use: oneOf(mode, ['avg', 'max'])
example: { rois: 'float32[2, 4]', batchIndices: 'int32[2]' }
