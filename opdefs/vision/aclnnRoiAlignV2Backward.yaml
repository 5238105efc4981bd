# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRoiAlignV2Backward
summary: Computes the gradient of roiAlignV2.
extends: regionAlignment
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  gradOutput: { type: tensor, rank: 4, formats: NCHW, dtypes: float32 }
  boxes: { type: tensor, rank: 2, dtypes: float32 }
  inputShape: { type: ints, note: The shape of the images. }
  pooledHeight: int64
  pooledWidth: int64
  spatialScale: float
  samplingRatio: int64
  aligned: bool
  gradInput: { type: tensor, direction: out, formats: NCHW, dtypes: float32, shape: inputShape }
rules:
  - use: imageChannels(boxes, 5)
  - use: length(inputShape, [4])
  - use: equal(gradOutput.shape, [boxes.shape[0], inputShape[1], pooledHeight, pooledWidth])
example:
  gradOutput: float32[2, 3, 2, 2]
  boxes: float32[2, 5]
  inputShape: [1, 3, 4, 4]
  pooledHeight: 2
  pooledWidth: 2
changes:
  9.2.0-beta.2:
    products: [atlas-training, from-a2]
