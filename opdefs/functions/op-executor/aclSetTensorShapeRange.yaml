# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclSetTensorShapeRange
summary: Bounds the axes of a dynamic shape.
library: op-executor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  desc: aclTensorDesc*
  dimsCount: size_t
  dimsRange: int64_t[][2]
