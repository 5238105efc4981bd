# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulV3
releases: [8.1.RC1, 8.5.0.alpha001]
params:
  x: { type: tensors, dtypes: { all: [floats, int8], before-a2: [+bfloat16] } }
  weight: { type: tensors, dtypes: { all: [floats, int8], before-a2: [+bfloat16] } }
  biasOptional: { type: tensors, optional: true, dtypes: { all: [floats, int32], before-a2: [+bfloat16] } }
  scaleOptional: { type: tensors, optional: true, dtypes: uint64 }
  offsetOptional: { type: tensors, optional: true, dtypes: float32 }
  antiquantScaleOptional: { type: tensors, optional: true, dtypes: [float16, bfloat16] }
  antiquantOffsetOptional: { type: tensors, optional: true, dtypes: [float16, bfloat16] }
  groupListOptional: { type: tensor, optional: true, dtypes: int64 }
  splitItem: int64
  groupType: int64
  y: { type: tensors, direction: out, const: true, dtypes: { all: [floats, int8], before-a2: [+bfloat16] } }
changes:
  8.1.RC1:
    params:
      biasOptional: { dtypes: [-bfloat16] }
