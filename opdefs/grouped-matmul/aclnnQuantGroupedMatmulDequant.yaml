# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantGroupedMatmulDequant
releases: [8.1.RC1]
params:
  x: { type: tensor, dtypes: float16 }
  weight: { type: tensor, dtypes: int8 }
  weightScale: { type: tensor, dtypes: float32 }
  groupList: { type: tensor, dtypes: int64 }
  biasOptional: { type: tensor, optional: true, dtypes: int32 }
  xScaleOptional: { type: tensor, optional: true, dtypes: float32 }
  xOffsetOptional: { type: tensor, optional: true, dtypes: float32 }
  smoothScaleOptional: { type: tensor, optional: true, dtypes: float16 }
  xQuantMode: { type: string, const: false }
  transposeWeight: bool
  out: { type: tensor, direction: out, const: true, dtypes: float16 }
