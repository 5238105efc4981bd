# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulSwigluQuant
releases: [8.1.RC1, 8.5.0.alpha001]
params:
  x: { type: tensor, dtypes: int8 }
  weight: { type: tensor, dtypes: int8 }
  bias: tensor
  offset: tensor
  weightScale: { type: tensor, dtypes: { all: floats, before-a2: [+bfloat16] } }
  xScale: { type: tensor, dtypes: float32 }
  groupList: { type: tensor, dtypes: int64 }
  output: { type: tensor, direction: out, dtypes: int8 }
  outputScale: { type: tensor, direction: out, dtypes: float32 }
  outputOffset: { type: tensor, direction: out }
changes:
  8.1.RC1:
    params:
      groupList: { optional: true }
