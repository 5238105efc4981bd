# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceFillTensor
summary: Sets every element to the one element of another tensor.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef: { type: tensor, direction: inout, writeOnly: true, rank: 0..8, dtypes: [reals, bool, complexes] }
  value: { type: tensor, rank: 0..1, dtypes: [reals, bfloat16, unsigned, bool, complexes] }
rules:
  - require: value.numel === 1
    message: value has shape {value.shape}, but must hold one element
