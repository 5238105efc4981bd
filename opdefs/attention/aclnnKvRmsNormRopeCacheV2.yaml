# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnKvRmsNormRopeCacheV2
summary: Normalizes and rotates a key and writes it to a cache, with a value that is either part of it or separate.
releases: [9.1.0]
products: from-a2
extends: kvNormRopeCache
let:
  hasValue: vOptional !== null
  keyWidth: 'vOptional !== null ? gamma.shape[0] : cos.shape[-1]'
  valueWidth: 'vOptional !== null ? vOptional.shape[-1] : gamma.shape[0]'
params:
  kv: tensor
  gamma: tensor
  cos: tensor
  sin: tensor
  index: tensor
  kCacheRef: { type: tensor, direction: inout }
  ckvCacheRef: { type: tensor, direction: inout }
  kRopeScaleOptional: tensor
  cKvScaleOptional: tensor
  kRopeOffsetOptional: tensor
  cKvOffsetOptional: tensor
  vOptional:
    type: tensor
    optional: true
    dtype: kv.dtype
    sizes: [B, N, S, Dv]
    note: A separate value, which goes to ckvCacheRef. All of kv is then the key, normalized and in part rotated.
  epsilon: double
  cacheModeOptional: { type: string, const: false }
  isOutputKv: bool
  kRopeOut: { type: tensor, direction: out, const: true }
  cKvOut: { type: tensor, direction: out, const: true }
rules:
  - require: Dn === 192 && Dr === 64 && Dv === 128
    when: hasValue
    products: a2-a3
    status: 561002
    message: the last axes of gamma, cos and vOptional have sizes {Dn}, {Dr} and {Dv}, but must have 192, 64 and 128
    breaks: { vOptional: 'float16[1, 1, 2, 128]' }
