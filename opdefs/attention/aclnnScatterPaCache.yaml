# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScatterPaCache
summary: Writes the keys of new tokens to their slots in a paged cache.
releases: [9.0.0, 9.1.0]
products: ascend-950
extends: pagedScatter
let:
  layout: "cacheMode === null ? 'Norm' : cacheMode"
  mode: "'None'"
params:
  key: tensor
  keyCacheRef: { type: tensor, direction: inout, contiguous: true }
  slotMapping: tensor
  compressLensOptional: tensor
  compressSeqOffsetOptional: tensor
  seqLensOptional: tensor
  cacheMode: { type: string, optional: true, const: false, default: Norm, values: [Norm, PA_NZ] }
rules:
  - require: '!isFloat(key.dtype) || bits(key.dtype) > 8'
    when: compressed
    status: 561002
    message: key is {key.dtype}, which cannot be compressed
