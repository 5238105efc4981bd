# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedMatmul
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x1: { type: tensor, rank: 2..6, formats: public, dtypes: floats }
  x2: { type: tensor, rank: 2..6, formats: public, dtypes: floats }
  bias: { type: tensor, rank: 1..2, formats: public, dtypes: floats }
  x3: { type: tensor, rank: 2, formats: public, dtypes: floats }
  fusedOpType: string
  cubeMathType: int8
  y: { type: tensor, direction: out, rank: 2..6, formats: public, const: true, dtypes: floats }
changes:
  8.5.0, 9.0.0:
    params:
      x1: { rank: 2 }
      x2: { rank: 2 }
      y: { rank: 2 }
  9.2.0-beta.2:
    params:
      x3: { rank: 2..3 }
