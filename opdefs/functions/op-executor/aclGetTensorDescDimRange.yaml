# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclGetTensorDescDimRange
summary: Gives the least and greatest size of one axis.
library: op-executor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  desc: const aclTensorDesc*
  index: size_t
  dimRangeNum: size_t
  dimRange: { type: int64_t*, direction: out }
