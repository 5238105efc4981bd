# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRoiAlignV2
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  self: { type: tensor, rank: 4, formats: NCHW, dtypes: [float32, float16] }
  boxes: { type: tensor, rank: 2, formats: public, dtypes: [float32, float16] }
  pooledHeight: int64
  pooledWidth: int64
  spatialScale: float
  samplingRatio: int64
  aligned: bool
  out: { type: tensor, direction: out, rank: 4, formats: NCHW, dtypes: [float32, float16] }
