# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulV4
releases: [8.1.RC1, 8.5.0.alpha001]
params:
  x: { type: tensors, dtypes: { all: [float8s, floats, float4s, int8], before-a2: [+bfloat16] } }
  weight: { type: tensors, dtypes: { all: [float8s, floats, float4s, int8, int4], before-a2: [+bfloat16] } }
  biasOptional: { type: tensors, optional: true, dtypes: { all: [floats, int32], before-a2: [+bfloat16] } }
  scaleOptional: { type: tensors, optional: true, dtypes: [float32, int64, uint64, bfloat16, float8_e8m0] }
  offsetOptional: { type: tensors, optional: true, dtypes: float32 }
  antiquantScaleOptional: { type: tensors, optional: true, dtypes: [float16, bfloat16] }
  antiquantOffsetOptional: { type: tensors, optional: true, dtypes: [float16, bfloat16] }
  perTokenScaleOptional: { type: tensors, optional: true, dtypes: [float32, float8_e8m0] }
  groupListOptional: { type: tensor, optional: true, dtypes: int64 }
  activationInputOptional: { type: tensors, optional: true }
  activationQuantScaleOptional: { type: tensors, optional: true }
  activationQuantOffsetOptional: { type: tensors, optional: true }
  splitItem: int64
  groupType: int64
  groupListType: int64
  actType: int64
  out: { type: tensors, direction: out, dtypes: { all: [floats, int8], before-a2: [+bfloat16] } }
  activationFeatureOutOptional: { type: tensors, direction: out, optional: true }
  dynQuantScaleOutOptional: { type: tensors, direction: out, optional: true }
changes:
  8.1.RC1:
    params:
      x: { dtypes: [-float8s, -float4s] }
      weight: { dtypes: [-float8s, -float4s] }
      biasOptional: { dtypes: [-bfloat16] }
      scaleOptional: { dtypes: [-int64, -float8_e8m0] }
      perTokenScaleOptional: { dtypes: [-float8_e8m0] }
