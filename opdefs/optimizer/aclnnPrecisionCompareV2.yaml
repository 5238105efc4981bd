# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPrecisionCompareV2
releases: [8.5.0]
params:
  golden: { type: tensor, dtypes: [float32, float16] }
  realdata: tensor
  detect_type: uint32
  out: { type: tensor, direction: out, dtypes: uint32 }
