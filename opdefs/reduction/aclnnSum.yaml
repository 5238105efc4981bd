# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSum
summary: Adds a list of tensors element by element, with broadcasting.
extends: reduceList
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  tensors: { type: tensors, dtypes: [float16, float32, int8, uint8, int32] }
  out:
    type: tensor
    direction: out
    dtypes: [float16, float32, int8, uint8, int32]
    defaultDtype: tensors[0].dtype
guards: [tensors.length > 0]
rules:
  - { use: 'receivesDtype(out, tensors[0].dtype)', when: '!tensors[0].empty' }
changes:
  9.2.0-beta.2:
    products: servers
