# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRoiPoolingGradWithArgMax
summary: Computes the gradient of roiPoolingWithArgMax into gradInputRef.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  gradOutput: { type: tensor, rank: 4, formats: public, passAs: ND, dtypes: [float32, float16] }
  gradInputRef:
    type: tensor
    direction: inout
    const: true
    rank: 4
    formats: public
    passAs: ND
    dtypes: [float32, float16]
    note: Has the shape of the images.
  rois:
    type: tensor
    rank: 2
    formats: public
    passAs: ND
    dtypes: [float32, float16]
    shape: '[gradOutput.shape[0], 5]'
  argmax:
    type: tensor
    rank: 4
    formats: public
    passAs: ND
    dtypes: int32
    shape: gradOutput.shape
    note: The positions from the forward op.
  pooledH: int64
  pooledW: int64
  spatialScale: { type: double, default: 1, note: Turns the regions' coordinates into pixels. }
rules:
  - use: sameFormat(rois, gradOutput)
  - use: sameFormat(argmax, gradOutput)
  - use: sameFormat(gradInputRef, gradOutput)
  - require: max(rois.shape[0], gradInputRef.shape[0]) <= 1024
    message: there are {rois.shape[0]} regions and {gradInputRef.shape[0]} images, but at most 1024 of each are allowed
    breaks: { gradInputRef: 'float32[1025, 3, 4, 4]' }
  - require: argmax.shape[2] === pooledH || argmax.shape[3] === pooledW
    message: argmax has shape {argmax.shape}, but pooledH is {pooledH} and pooledW is {pooledW}
    breaks: { pooledH: 3, pooledW: 3 }
  - require: gradInputRef.shape[1] === argmax.shape[1]
    message: gradInputRef has {gradInputRef.shape[1]} channels, but argmax has {argmax.shape[1]}
  - use: positive(pooledH)
  - use: positive(pooledW)
example:
  gradOutput: float32[2, 3, 2, 2]
  gradInputRef: float32[1, 3, 4, 4]
  rois: float32[2, 5]
  argmax: int32[2, 3, 2, 2]
  pooledH: 2
  pooledW: 2
