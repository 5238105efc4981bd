# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnEmbedding
summary: Looks up rows of a table by index.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  weight: { type: tensor, rank: 0..8, dtypes: gatherable, note: 'The table, one row for each index.' }
  indices: { type: tensor, rank: 0..8, dtypes: indices }
  out:
    type: tensor
    direction: out
    const: true
    rank: 1..8
    defaultShape: '[...indices.shape, ...weight.shape.slice(1)]'
    dtype: weight.dtype
rules:
  - require: out.shape.slice(0, -1) === indices.shape
    message: out has shape {out.shape}, but must have that of indices, {indices.shape}, and one more axis
  - { use: 'atLeast(weight.rank, 1)', when: '!indices.empty', status: 561103, guard: true }
  - accept: weight.empty || indices.empty
  - use: receivesShape(out, [...indices.shape, ...weight.shape.slice(1)])
example: { weight: 'float32[5, 3]', indices: 'int64[2]' }
