# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceRoundDecimals
inplaceOf: aclnnRoundDecimals
without: [outFormat]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  selfRef: { type: tensor, direction: inout }
  decimals: int64
