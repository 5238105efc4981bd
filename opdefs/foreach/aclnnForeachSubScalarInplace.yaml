# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachSubScalarInplace
inplaceOf: aclnnForeachSubScalar
without: [outDtype, outLength, outRoom]
releases: [9.2.0-beta.2]
products: ascend-950
let: { halfTakesFloat32: on('ascend-950') }
params:
  x: { type: tensors, direction: inout, const: true }
  scalar: tensor
