# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTransMatmulWeight
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  mmWeightRef:
    type: tensor
    direction: inout
    rank: 2..6
    formats: ND
    storedAs: FRACTAL_NZ
    note: Needs the storage that calculateMatmulWeightSizeV2 counts.
    dtypes: { all: [float16, int8], from-a2: [+bfloat16] }
changes:
  8.1.RC1, 8.5.0:
    params:
      mmWeightRef: { dtypes: { from-a2: [-bfloat16] } }
