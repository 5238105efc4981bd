# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTransMatmulWeight
summary: Rewrites a weight in place as the tiles that the matrix unit reads.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  mmWeightRef:
    type: tensor
    direction: inout
    rank: 0..8
    formats: ND
    storedAs: FRACTAL_NZ
    dtypes: { all: [float16, int8], from-a2: [+bfloat16, +uint8, +hifloat8, +float8_e4m3fn] }
    note: Needs room for the tiles; see calculateMatmulWeightSizeV2.
rules:
  - accept: mmWeightRef.empty
  - use: "between(mmWeightRef.rank, 2, mmWeightRef.dtype === int8 || on('a2-a3') ? 6 : 2)"
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      mmWeightRef: { dtypes: [-uint8, -hifloat8, -float8_e4m3fn] }
