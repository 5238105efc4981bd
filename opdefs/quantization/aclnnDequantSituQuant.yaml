# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDequantSituQuant
releases: [9.2.0-beta.2]
products: a2-a3
params:
  x: { type: tensor, rank: 2..8, formats: public, dtypes: [float16, int8, int32, bfloat16] }
  weightScaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  activationScaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  biasOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  quantScaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  quantOffsetOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  groupIndexOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  beta: float
  linearBeta: float
  activateLeft: bool
  quantTypeOptional: { type: string, optional: true, const: false }
  yOut: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: int8 }
  yScaleOut: { type: tensor, direction: out, rank: 1..7, formats: public, const: true, dtypes: float32 }
