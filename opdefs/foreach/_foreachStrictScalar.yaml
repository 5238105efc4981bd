# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: foreachStrictScalar
extends: foreachStrict
let:
  halfTakesFloat32: 'false'
  scalarDtypes: >-
    isInteger(x[0].dtype) ? [int32, int64] : x[0].dtype !== float16 ? [float32, float64] :
    halfTakesFloat32 ? [float16, float32, float64] : [float16, float64]
params:
  scalar: { type: scalar, note: 'Floating-point for floating-point tensors, so pass a whole number as scalar(2, ''float64'').' }
rules:
  - use: foreachScalarDtype(scalar, x, scalarDtypes)
