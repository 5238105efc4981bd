# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddLayerNormQuant
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x1: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  x2: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  gamma: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  beta: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  biasOptional: { type: tensor, optional: true, rank: 1..8, formats: public, dtypes: floats }
  scales1Optional: { type: tensor, optional: true, rank: 1..8, formats: public, dtypes: floats }
  scales2Optional: { type: tensor, optional: true, rank: 1..8, formats: public, dtypes: floats }
  zeroPoints1Optional: { type: tensor, optional: true, rank: 1..8, formats: public, dtypes: floats }
  zeroPoints2Optional: { type: tensor, optional: true, rank: 1..8, formats: public, dtypes: floats }
  quantMode: string
  epsilon: double
  additionalOutput: bool
  divMode: bool
  y1Out: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: int8 }
  y2Out: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: int8 }
  xOut: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: floats }
  outScales1Out: { type: tensor, direction: out, rank: 0..7, formats: public, dtypes: float32 }
  outScales2Out: { type: tensor, direction: out, rank: 0..7, formats: public, dtypes: float32 }
