# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: nsaCompression
params:
  input: { type: tensor, dtypes: attentionHalves, note: 'The keys or values, [T, N, D].' }
  weight: { type: tensor, dtype: input.dtype, note: 'The weight of each place in a window, [compressBlockSize, N].' }
  actSeqLenOptional: { type: ints, note: Where each sequence ends (running totals). }
  layoutOptional: { type: string, default: TND, values: [TND] }
  compressBlockSize: { type: int64, note: The tokens in each window. }
  compressStride: { type: int64, note: The tokens from the start of one window to the next. }
  actSeqLenType:
    type: int64
    default: totals
    values: { totals: 0, lengths: 1 }
    note: How the sequences are given. Only the default is supported.
rules:
  - { use: 'multipleOf(compressBlockSize, 16)', status: 561002 }
  - { use: 'multipleOf(compressStride, 16)', status: 561002 }
