# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceAddr
inplaceOf: aclnnAddr
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  selfRef: { type: tensor, direction: inout, rank: 2 }
  vec1: tensor
  vec2: tensor
  betaOptional: { type: scalar, optional: true }
  alphaOptional: { type: scalar, optional: true }
rules:
  - use: 'equal(selfRef.shape, product)'
breaks:
  isFloat(result) || !isFloat(betaOptional.dtype): {betaOptional: float32(1.5), selfRef: 'int32[1, 1]', vec1: 'int32[1]', vec2: 'int32[1]'}
  isFloat(result) || !isFloat(alphaOptional.dtype): {alphaOptional: float32(1.5), selfRef: 'int32[1, 1]', vec1: 'int32[1]', vec2: 'int32[1]'}
