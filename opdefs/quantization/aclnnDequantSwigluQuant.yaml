# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDequantSwigluQuant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-a2, ascend-950]
params:
  x: { type: tensor, rank: 2..8, formats: public, dtypes: [float16, int32, bfloat16] }
  weightScaleOptional: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: float32 }
  activationScaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  biasOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [floats, int32] }
  quantScaleOptional:
    type: tensor
    optional: true
    rank: 1..2
    formats: public
    dtypes: { all: float32, atlas-a2: [+float16] }
  quantOffsetOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  groupIndexOptional:
    type: tensor
    optional: true
    rank: 1
    formats: public
    dtypes: { all: int64, atlas-a2: [+int32] }
  activateLeft: bool
  quantModeOptional: { type: string, optional: true, const: false }
  yOut: { type: tensor, direction: out, formats: public, const: true, dtypes: int8 }
  scaleOut: { type: tensor, direction: out, formats: public, const: true, dtypes: float32 }
changes:
  8.1.RC1, 8.5.0:
    params:
      quantScaleOptional: { dtypes: { ascend-950: [+float16] } }
      groupIndexOptional: { dtypes: { ascend-950: [+int32] } }
  9.2.0-beta.2:
    params:
      biasOptional: { dtypes: { ascend-950: [-float16, -int32, -bfloat16] } }
      quantScaleOptional: { dtypes: { atlas-a2: [-float16] } }
