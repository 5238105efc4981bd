# yaml-language-server: $schema=../../opdef.schema.json
format: 1
function: aclopExecWithHandle
summary: Queues the op of a handle.
library: op-executor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  handle: aclopHandle*
  numInputs: int
  inputs: const aclDataBuffer* const[]
  numOutputs: int
  outputs: aclDataBuffer* const[]
  stream: aclrtStream
