# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceDivMod
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  selfRef:
    type: tensor
    direction: inout
    rank: 0..8
    formats: public
    dtypes: { all: [integers, complexes, float32, float16, float64, bool], ascend-950: [+bfloat16] }
  other: { type: tensor, rank: 0..8, formats: public, dtypes: [integers, float32, float16, float64, bool] }
  mode: int
changes:
  8.1.RC1, 8.5.0:
    params:
      selfRef: { dtypes: { a2-a3: [+bfloat16], ascend-950: [-complexes] } }
      other: { dtypes: { from-a2: [+bfloat16] } }
  9.0.0:
    params:
      selfRef: { dtypes: { a2-a3: [+bfloat16] } }
      other: { dtypes: { from-a2: [+bfloat16] } }
