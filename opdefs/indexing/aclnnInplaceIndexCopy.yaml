# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceIndexCopy
summary: Replaces, in place, the indexed slices along an axis by those of source.
inplaceOf: aclnnIndexCopy
without: ['sameFormat(outRef, selfRef)']
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  selfRef: { type: tensor, direction: inout, note: Receives the result. }
  dim: int64
  index: tensor
  source: tensor
