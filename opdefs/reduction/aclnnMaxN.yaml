# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxN
summary: Takes the largest of a list of tensors element by element, with broadcasting.
extends: reduceList
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  tensors: { type: tensors, dtypes: { all: [floats, int8, indices], ascend-950: [+uint8] } }
  out: { type: tensor, direction: out, dtype: 'tensors[0].dtype' }
rules:
  - require: tensors.every((item) => item.dtype === tensors[0].dtype)
    message: the tensors are {tensors.map((item) => item.dtype)}, but must share one dtype
