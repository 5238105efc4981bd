# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTransformBiasRescaleQkv
summary: Adds a bias to a fused projection, splits it into heads of query, key and value, and divides the query by sqrt(D).
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  split: '[qkv.shape[0], numHeads, qkv.shape[1], floor(qkv.shape[2] / (3 * numHeads))]'
params:
  qkv: { type: tensor, rank: 3, dtypes: floats, note: '[B, T, 3 × numHeads × D].' }
  qkvBias: { type: tensor, dtype: qkv.dtype, note: 'Added to qkv, [3 × numHeads × D].' }
  numHeads: int64
  qOut: { type: tensor, direction: out, const: true, defaultShape: split, dtype: qkv.dtype, contiguous: true }
  kOut: { type: tensor, direction: out, const: true, defaultShape: split, dtype: qkv.dtype, contiguous: true }
  vOut: { type: tensor, direction: out, const: true, defaultShape: split, dtype: qkv.dtype, contiguous: true }
rules:
  - { use: positive(numHeads), status: 561002, guard: true }
  - require: qkv.shape[2] % (3 * numHeads) === 0
    status: 561002
    message: qkv has shape {qkv.shape}, whose last size is no multiple of 3 × {numHeads} heads
  - use: tilerShape(qkvBias, [qkv.shape[2]])
example: { qkv: 'float32[1, 2, 48]', qkvBias: 'float32[48]', numHeads: 1 }
