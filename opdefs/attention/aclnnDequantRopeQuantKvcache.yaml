# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDequantRopeQuantKvcache
summary: Splits a fused projection into query, key and value, rotates the first two, and writes the last two to int8 caches.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
let:
  tokens: x.shape.slice(0, -1)
  headDim: kCacheRef.shape[3]
  paged: cacheModeOptional !== null && cacheModeOptional.toLowerCase() === 'page'
  kvWidth: kCacheRef.shape[2] * headDim
  keyShape: 'kvOutput ? [...tokens, kCacheRef.shape[2], headDim] : [0]'
params:
  x: { type: tensor, dtypes: [attentionHalves, int32], note: '[B, S, H] or [B, H]. An int32 x is dequantized first.' }
  cos: { type: tensor, dtypes: attentionHalves }
  sin: { type: tensor, dtype: cos.dtype }
  kCacheRef: { type: tensor, direction: inout, dtypes: int8, contiguous: true, note: '[B or blocks, length, N, D], like vCacheRef.' }
  vCacheRef: { type: tensor, direction: inout, dtypes: int8, contiguous: true }
  indices:
    type: tensor
    dtypes: int32
    note: Where in the caches each sequence is written, or in page mode each token.
  scaleK: { type: tensor, dtypes: float32, note: Quantizes the key. }
  scaleV: { type: tensor, dtypes: float32, note: Quantizes the value. }
  offsetKOptional: { type: tensor, optional: true, dtypes: float32 }
  offsetVOptional: { type: tensor, optional: true, dtypes: float32 }
  weightScaleOptional: { type: tensor, optional: true, dtypes: float32, note: Dequantizes the columns of an int32 x. }
  activationScaleOptional: { type: tensor, optional: true, dtypes: float32, note: Dequantizes the rows of an int32 x. }
  biasOptional: { type: tensor, optional: true, dtypes: [floats, int32] }
  sizeSplits: { type: ints, note: 'The widths of query, key and value in x.' }
  quantModeOptional: { type: string, optional: true, const: false, default: static, values: [static] }
  layoutOptional: { type: string, optional: true, const: false, default: BSND, values: [BSND] }
  kvOutput: { type: bool, default: false, note: 'Whether to produce kOut and vOut, which are otherwise empty.' }
  cacheModeOptional: { type: string, optional: true, const: false, default: contiguous, values: [contiguous, page] }
  qOut:
    type: tensor
    direction: out
    const: true
    defaultShape: '[...tokens, floor(sizeSplits[0] / headDim), headDim]'
    dtype: cos.dtype
    contiguous: true
  kOut: { type: tensor, direction: out, const: true, defaultShape: keyShape, dtype: cos.dtype, contiguous: true }
  vOut: { type: tensor, direction: out, const: true, defaultShape: keyShape, dtype: cos.dtype, contiguous: true }
rules:
  - require: x.dtype === int32 || x.dtype === cos.dtype
    message: x is {x.dtype}, but must be int32 or {cos.dtype}, like cos
  - require: sizeSplits.length === 3 && sizeSplits[1] === sizeSplits[2] && min(...sizeSplits) >= 0
    status: 561002
    message: sizeSplits is {sizeSplits}, but must be three widths, the last two equal
  - use: tilerRank(x, [2, 3])
  - use: tilerSize(x, -1, sum(sizeSplits))
  - use: tilerRank(kCacheRef, [4])
  - require: kvWidth === sizeSplits[1]
    status: 561002
    message: kCacheRef has shape {kCacheRef.shape}, but its heads must cover the key's width, {sizeSplits[1]}
  - require: headDim > 0
    when: kCacheRef.rank === 4 && !x.empty
    guard: true
    status: 561002
    message: kCacheRef has shape {kCacheRef.shape}, but its heads must not be empty
    breaks: { kCacheRef: 'int8[1, 4, 1, 0]', sizeSplits: [192, 0, 0], qOut: 'float16[1, 1, 3, 64]' }
  - require: headDim % 16 === 0 && sizeSplits[0] % headDim === 0
    status: 561002
    message: the heads have size {headDim}, which must be a multiple of 16 that divides the query's width, {sizeSplits[0]}
    breaks: { kCacheRef: 'int8[1, 4, 8, 8]' }
  - use: 'tilerShape(cos, x.rank === 2 ? [...tokens, headDim] : [...tokens, 1, headDim])'
  - use: tilerShape(sin, cos.shape)
  - use: 'tilerShape(indices, [paged ? prod(tokens) : tokens[0]])'
  - use: tilerShape(vCacheRef, kCacheRef.shape)
  - use: elementCount(scaleK, kvWidth)
  - use: elementCount(scaleV, kvWidth)
  - require: paged || kCacheRef.shape[0] >= tokens[0]
    status: 561002
    message: x has {tokens[0]} sequences, but the caches hold only {kCacheRef.shape[0]}
    breaks: { kCacheRef: 'int8[0, 4, 1, 64]', vCacheRef: 'int8[0, 4, 1, 64]' }
  - { use: 'elementCount(offsetKOptional, kvWidth)', when: offsetVOptional !== null }
  - { use: 'elementCount(offsetVOptional, kvWidth)', when: offsetKOptional !== null }
  - { use: "attentionNeeds(weightScaleOptional, 'for an int32 x')", when: x.dtype === int32, status: 561002 }
example:
  x: 'float16[1, 1, 192]'
  cos: 'float16[1, 1, 1, 64]'
  sin: 'float16[1, 1, 1, 64]'
  kCacheRef: 'int8[1, 4, 1, 64]'
  vCacheRef: 'int8[1, 4, 1, 64]'
  sizeSplits: [64, 64, 64]
  indices: 'int32[1]'
  scaleK: 'float32[64]'
  scaleV: 'float32[64]'
