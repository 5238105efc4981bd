# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceCumprod
summary: Replaces a tensor by its running product along an axis.
inplaceOf: aclnnCumprod
without: [out is dtype]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
let:
  dtype: input.dtype
params:
  input: { type: tensor, direction: inout }
  dim: scalar
