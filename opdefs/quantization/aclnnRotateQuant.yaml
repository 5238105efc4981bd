# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRotateQuant
releases: [9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, rank: 1..7, formats: public, dtypes: [float16, bfloat16] }
  rotation: { type: tensor, rank: 2..3, formats: public, dtypes: [float16, bfloat16] }
  alpha: { type: tensor, optional: true, rank: 1, formats: public, dtypes: bfloat16 }
  axis: int64
  roundMode: { type: string, const: false }
  scaleAlg: int64
  dstTypeMax: double
  trans: bool
  yOut:
    type: tensor
    direction: out
    rank: 1..7
    formats: public
    dtypes: { all: [float8_e5m2, float8_e4m3fn, float4_e2m1], a2-a3: [+int8, +int32] }
  scaleOut:
    type: tensor
    direction: out
    rank: 1..8
    formats: public
    dtypes: { a2-a3: float32, ascend-950: float8_e8m0 }
unread:
  - "9.1.0 aclnnRotateQuant.md:398: a note on one product's dtypes"
