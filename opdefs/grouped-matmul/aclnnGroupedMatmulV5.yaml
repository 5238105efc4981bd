# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulV5
releases: [8.5.0.alpha001]
params:
  x: { type: tensors, dtypes: { all: [floats, int8], before-a2: [+bfloat16] } }
  weight: { type: tensors, dtypes: { all: [floats, int8], before-a2: [+bfloat16] } }
  biasOptional: { type: tensors, optional: true, dtypes: { all: [floats, int32], before-a2: [+bfloat16] } }
  scaleOptional: { type: tensors, optional: true, dtypes: uint64 }
  offsetOptional: { type: tensors, optional: true, dtypes: float32 }
  antiquantScaleOptional: { type: tensors, optional: true, dtypes: [float16, bfloat16] }
  antiquantOffsetOptional: { type: tensors, optional: true, dtypes: [float16, bfloat16] }
  perTokenScaleOptional: { type: tensors, optional: true, dtypes: [float32, bfloat16] }
  groupListOptional: { type: tensor, optional: true, dtypes: int64 }
  activationInputOptional: { type: tensors, optional: true }
  activationQuantScaleOptional: { type: tensors, optional: true }
  activationQuantOffsetOptional: { type: tensors, optional: true }
  splitItem: int64
  groupType: int64
  groupListType: int64
  actType: int64
  tuningConfigOptional: { type: ints, optional: true, const: false }
  out: { type: tensors, direction: out, dtypes: { all: [floats, int8], before-a2: [+bfloat16] } }
  activationFeatureOutOptional: { type: tensors, direction: out, optional: true }
  dynQuantScaleOutOptional: { type: tensors, direction: out, optional: true }
