# yaml-language-server: $schema=../opdef.schema.json
format: 1
aclop: Add
summary: Adds two tensors of one dtype, with broadcasting.
products: before-950
inputs:
  x1: { dtypes: [reals, bool, complexes, complex32], overwritable: true }
  x2: { dtypes: [reals, bool, complexes, complex32], overwritable: true }
outputs:
  y: { shape: 'broadcast(x1.shape, x2.shape)', dtype: x1.dtype }
rules:
  - use: sameDtype(x2, x1)
  - use: broadcasts(x1, x2)
