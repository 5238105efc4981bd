# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaCompress
summary: Compresses each window of tokens to its weighted sum, for native sparse attention.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: atlas-a2
extends: nsaCompression
let:
  lengthOf(i): 'actSeqLenOptional[i] - (i === 0 ? 0 : actSeqLenOptional[i - 1])'
  windowsOf(i): max(floor((lengthOf(i) - compressBlockSize) / compressStride) + 1, 0)
params:
  input: tensor
  weight: tensor
  actSeqLenOptional: { type: ints, nullStatus: 161002 }
  layoutOptional: { type: string, optional: true, const: false }
  compressBlockSize: int64
  compressStride: int64
  actSeqLenType: int64
  output:
    type: tensor
    direction: out
    dtype: input.dtype
    defaultShape: withSize(input.shape, 0, sum(range(actSeqLenOptional.length).map((i) => windowsOf(i))))
rules:
  - { use: divisor(compressStride), when: '!input.empty', first: true }
  - require: input.shape[1] > 0 && input.shape[2] > 0
    message: input has shape {input.shape}, but must be [T, N, D] with N and D above 0
  - { use: 'tilerShape(weight, [compressBlockSize, input.shape[1]])', status: 161002 }
  - { use: present(layoutOptional), status: 161002, guard: true }
  - use: equal(layoutOptional, 'TND')
  - require: actSeqLenOptional.length > 0
    message: actSeqLenOptional has {actSeqLenOptional.length} items, but needs one for each sequence
  - use: equal(actSeqLenType, 0)
  - use: tilerSize(input, 0, actSeqLenOptional[-1])
  - require: input.shape[2] % 16 === 0
    status: 561002
    message: input has shape {input.shape}, but its head size must be a multiple of 16
example: { actSeqLenOptional: [32] }
