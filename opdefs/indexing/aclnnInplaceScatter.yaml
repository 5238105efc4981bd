# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceScatter
summary: Writes, in place, the elements of src at the indexed positions along an axis.
inplaceOf: aclnnScatter
without: [copied, outShape, outFormat]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  selfRef: { type: tensor, direction: inout, note: Takes the result. }
  dim: int64
  index: tensor
  src: tensor
  reduce: int64
