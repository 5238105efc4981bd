# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceScatterReduce
summary: Combines, in place, the elements of src into the indexed positions along an axis.
inplaceOf: aclnnScatterReduce
releases: [9.2.0-beta.2]
params:
  selfRef: { type: tensor, direction: inout }
  dim: int64
  index: tensor
  src: tensor
  reduce: int64
  includeSelf: bool
