# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnApplyTopKTopP
summary: Sets the logits outside each row's top k and top-p mass to minus infinity.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  logits: { type: tensor, rank: 2, formats: ND, dtypes: floats }
  p:
    type: tensor
    optional: true
    formats: ND
    dtype: logits.dtype
    shape: '[logits.shape[0]]'
    note: The probability mass to keep in each row.
  k:
    type: tensor
    optional: true
    formats: ND
    dtypes: int32
    shape: '[logits.shape[0]]'
    note: How many logits to keep in each row.
  out: { type: tensor, direction: out, formats: ND, shape: logits.shape, dtype: logits.dtype }
rules:
  - use: out.dtype
  - use: out.shape
  - when: '!logits.empty && logits.shape[1] > 1'
    require: p !== null || k !== null
    param: p
    status: 561002
    message: p and k are both left out, but at least one is needed
example: { logits: 'float32[2, 8]', k: 'int32[2]' }
