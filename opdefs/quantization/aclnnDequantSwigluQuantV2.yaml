# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDequantSwigluQuantV2
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, rank: 2..8, formats: public, dtypes: { all: [int32, bfloat16], ascend-950: [+float16] } }
  weightScaleOptional: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: float32 }
  activationScaleOptional: { type: tensor, optional: true, rank: 1..7, formats: public, dtypes: float32 }
  biasOptional: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: [floats, int32] }
  quantScaleOptional: { type: tensor, optional: true, formats: public, dtypes: [float32, float16] }
  quantOffsetOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  groupIndexOptional: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: int64 }
  activateLeft: bool
  quantModeOptional: { type: string, optional: true, const: false }
  dstType: int64
  roundModeOptional: { type: string, optional: true, const: false }
  activateDim: int64
  swigluMode: int64
  clampLimit: double
  gluAlpha: double
  gluBias: double
  yOut: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: [float8s, float4s, int8] }
  scaleOut: { type: tensor, direction: out, rank: 1..7, formats: public, const: true, dtypes: float32 }
changes:
  9.2.0-beta.2:
    params:
      biasOptional: { dtypes: { a2-a3: [-float32, -float16] } }
      quantScaleOptional: { dtypes: [-float16] }
      yOut: { dtypes: { a2-a3: [-float8s, -float4s] } }
