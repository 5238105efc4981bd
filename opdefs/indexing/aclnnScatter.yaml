# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScatter
summary: Copies a tensor, writing the elements of src at the indexed positions along an axis.
extends: scatterTensor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    overwritable: true
    note: Where index is an expanded view, the library may write the result here too; pass a copy to keep it.
  dim: int64
  index: tensor
  src: tensor
  reduce: { type: int64, default: none }
  out: { type: tensor, direction: out }
rules:
  - use: scatterReduces(reduce, self, index)
