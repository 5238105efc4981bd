# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachAddListInplace
inplaceOf: aclnnForeachAddList
without: [outDtype, outLength, outRoom]
releases: [9.2.0-beta.2]
products: ascend-950
params:
  x1: { type: tensors, direction: inout, const: true }
  x2: tensors
  alpha: tensor
