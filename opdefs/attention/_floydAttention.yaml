# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: floydAttention
params:
  query:
    type: tensor
    formats: public
    dtypes: floats
    sizes: [B, H, N, M, D]
    note: A query for each pair of N and M.
  key1: { type: tensor, dtype: query.dtype, sizes: [B, H, N, K, D], note: The keys of the step from N to K. }
  value1: { type: tensor, dtype: query.dtype, sizes: [B, H, N, K, D] }
  key2: { type: tensor, dtype: query.dtype, note: 'The keys of the step from K to M, [B, H, K, M, D].' }
  value2: { type: tensor, dtype: query.dtype }
  attenMaskOptional: { type: tensor, dtypes: [bool, uint8], sizes: [B, 1, N, 1, K], note: True hides a score. }
rules:
  - require: >-
      query.rank === 5 && !query.empty && query.shape[2] % 16 === 0 && query.shape[3] % 128 === 0
      && [32, 64, 128].includes(query.shape[4])
    status: 561002
    message: query has shape {query.shape}, but must be [B, H, N, M, D] with N a multiple of 16, M a multiple of 128, and D 32, 64 or 128
  - require: key1.shape[3] > 0 && key1.shape[3] % 128 === 0
    status: 561002
    message: key1 has shape {key1.shape}, but its K (axis 3) must be a multiple of 128
  - { use: sizes, status: 561002 }
  - use: tilerRank(key2, [5])
  - { use: 'sameShape(value2, key2)', status: 561002 }
example:
  query: 'float16[1, 1, 16, 128, 32]'
  key1: 'float16[1, 1, 16, 128, 32]'
  value1: 'float16[1, 1, 16, 128, 32]'
  key2: 'float16[1, 1, 128, 128, 32]'
  value2: 'float16[1, 1, 128, 128, 32]'
  attenMaskOptional: 'bool[1, 1, 16, 1, 128]'
