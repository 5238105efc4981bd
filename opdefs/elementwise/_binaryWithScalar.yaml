# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: binaryWithScalar
extends: unary
params:
  other: { type: scalar }
  out: { defaultDtype: result }
let:
  result: promoteScalar(self.dtype, other.dtype)
