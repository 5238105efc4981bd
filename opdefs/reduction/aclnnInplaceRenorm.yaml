# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceRenorm
summary: Scales down, in place, each slice along an axis whose p-norm exceeds maxNorm.
inplaceOf: aclnnRenorm
without: ['sameFormat(out, self)']
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  selfRef: { type: tensor, direction: inout }
  p: scalar
  dim: int64
  maxNorm: scalar
