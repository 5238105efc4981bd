# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMinN
summary: Takes the smallest of a list of tensors element by element, with broadcasting.
extends: aclnnMaxN
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  tensors: tensors
  out: { type: tensor, direction: out }
