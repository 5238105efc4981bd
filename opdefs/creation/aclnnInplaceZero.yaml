# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceZero
summary: Sets every element to 0.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef:
    type: tensor
    direction: inout
    writeOnly: true
    dtypes: { all: [reals, bfloat16, uint16, bool, complexes], ascend-950: [+float8s, +float4s] }
rules:
  - when: '!selfRef.empty && ([int16, uint16, float64].includes(selfRef.dtype) || isComplex(selfRef.dtype))'
    require: selfRef.rank <= 8
    status: 561103
    message: selfRef has {selfRef.rank} axes, but a {selfRef.dtype} tensor may have at most 8
