# yaml-language-server: $schema=../opdef.schema.json
format: 1
knownReleases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
completeReleases: [8.1.RC1]
productGroups:
  before-a2: [atlas-training, atlas-inference, atlas-200i-a2]
  a2-a3: [atlas-a2, atlas-a3]
  from-a2: [atlas-a2, atlas-a3, ascend-950]
  before-950: [atlas-training, atlas-inference, atlas-200i-a2, atlas-a2, atlas-a3]
  # Every product but the edge board, which has few ops.
  servers: [atlas-training, atlas-inference, atlas-a2, atlas-a3, ascend-950]
dtypeSets:
  floats: { all: [float16, float32], from-a2: [+bfloat16] }
  integers: [int8, uint8, int16, int32, int64]
  unsigned: [uint16, uint32, uint64]
  indices: [int32, int64]
  complexes: [complex64, complex128]
  reals: [floats, float64, integers]
  float8s: [hifloat8, float8_e5m2, float8_e4m3fn]
  float4s: [float4_e2m1, float4_e1m2]
valueSets:
  reduction: { none: 0, mean: 1, sum: 2 }
  cubeMathType: { keepDtype: 0, allowFp32DownPrecision: 1, useFp16: 2, useHf32: 3, useFp32Add: 4 }
