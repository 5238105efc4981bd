# yaml-language-server: $schema=../opdef.schema.json
format: 1
# One number, passed on the device. Joins a family that brings x.
family: foreachScalarTensor
let:
  halfTakesFloat32: 'false'
  scalarDtypes: >-
    isInteger(x[0].dtype) ? [int32] : x[0].dtype !== float16 ? [float32] :
    halfTakesFloat32 ? [float16, float32] : [float16]
params:
  x: tensors
  scalar:
    type: tensor
    dtypes: [float16, float32, int32]
    note: 'One element of the tensors'' dtype, or float32 for bfloat16.'
rules:
  - use: foreachScalarDtype(scalar, x, scalarDtypes)
  - use: foreachOneElement(scalar)
