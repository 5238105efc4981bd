# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddLayerNormQuantV2
releases: [9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  x1: { type: tensor, rank: 1..8, formats: public, dtypes: { all: floats, atlas-inference: [+bfloat16] } }
  x2: { type: tensor, rank: 1..8, formats: public, dtypes: { all: floats, atlas-inference: [+bfloat16] } }
  gamma: { type: tensor, rank: 1..8, formats: public, dtypes: { all: floats, atlas-inference: [+bfloat16] } }
  beta: { type: tensor, rank: 1..8, formats: public, dtypes: { all: floats, atlas-inference: [+bfloat16] } }
  biasOptional:
    type: tensor
    optional: true
    rank: 1..8
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
  scales1Optional:
    type: tensor
    optional: true
    rank: 1..8
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
  scales2Optional:
    type: tensor
    optional: true
    rank: 1..8
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
  zeroPoints1Optional:
    type: tensor
    optional: true
    rank: 1..8
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
  zeroPoints2Optional:
    type: tensor
    optional: true
    rank: 1..8
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
  quantMode: string
  epsilon: double
  additionalOutput: bool
  divMode: bool
  y1Out: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: int8 }
  y2Out: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: int8 }
  xOut:
    type: tensor
    direction: out
    rank: 1..8
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
  layernormRes:
    type: tensor
    direction: out
    rank: 1..8
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
  outScales1Out: { type: tensor, direction: out, rank: 0..7, formats: public, dtypes: float32 }
  outScales2Out: { type: tensor, direction: out, rank: 0..7, formats: public, dtypes: float32 }
