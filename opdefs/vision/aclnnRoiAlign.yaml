# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRoiAlign
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  self: { type: tensor, rank: 4, formats: NCHW, dtypes: [float32, float16] }
  rois: { type: tensor, rank: 2, formats: public, dtypes: [float32, float16] }
  batchIndices: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  mode: string
  outputHeight: int
  outputWidth: int
  samplingRatio: int
  spatialScale: float
  out: { type: tensor, direction: out, rank: 4, formats: NCHW, dtypes: [float32, float16] }
