# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceScatterValue
summary: Writes, in place, a number at the indexed positions along an axis.
inplaceOf: aclnnScatterValue
without: [copiedDtype, copiedFirst, outShape, outFormat]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  selfRef: { type: tensor, direction: inout }
  dim: int64
  index: tensor
  value: scalar
  reduce: int64
