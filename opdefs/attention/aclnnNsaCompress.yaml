# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaCompress
summary: Compresses each window of tokens to its weighted sum, for native sparse attention.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: nsaCompression
let:
  windowsOf(length): max(floor((length - compressBlockSize) / compressStride) + 1, 0)
  compressed: withSize(input.shape, 0, sum(lengthsFromTotals(actSeqLenOptional).map((n) => windowsOf(n))))
params:
  input: tensor
  weight: tensor
  actSeqLenOptional: { type: ints, nullStatus: 161002 }
  layoutOptional: { type: string, optional: true, const: false }
  compressBlockSize: int64
  compressStride: int64
  actSeqLenType: int64
  output: { type: tensor, direction: out, dtype: input.dtype, defaultShape: compressed }
rules:
  - require: input.shape[1] > 0 && input.shape[2] > 0
    first: true
    message: input has shape {input.shape}, but must be [T, N, D] with N and D above 0
  - { use: 'tilerShape(weight, [compressBlockSize, input.shape[1]])', first: true, status: 161002 }
  - { use: present(layoutOptional), status: 161002, guard: true }
  - use: equal(layoutOptional, 'TND')
  - require: actSeqLenOptional.length > 0
    message: actSeqLenOptional has {actSeqLenOptional.length} items, but needs one for each sequence
  - use: equal(actSeqLenType, 0)
  - { use: divisor(compressStride), when: '!input.empty', first: true }
  - { use: 'between(compressStride, 16, compressBlockSize)', status: 561002 }
  - { use: notEmpty(input), status: 561002 }
  - require: actSeqLenOptional[0] >= 0 && sorted(actSeqLenOptional) === actSeqLenOptional
    breaks: { actSeqLenOptional: [40, 32] }
    status: 561002
    message: actSeqLenOptional is {actSeqLenOptional}, but running totals cannot fall or be negative
  - require: actSeqLenOptional[-1] === input.shape[0]
    status: 561002
    message: actSeqLenOptional ends at {actSeqLenOptional[-1]}, but input has {input.shape[0]} tokens
  - require: input.shape[2] % 16 === 0
    status: 561002
    message: input has shape {input.shape}, but its head size must be a multiple of 16
  - use: resultFits(output, compressed, output.dtype)
example:
  input: 'float16[32, 2, 16]'
  weight: 'float16[16, 2]'
  compressBlockSize: 16
  compressStride: 16
  actSeqLenOptional: [32]
breaks:
  multipleOf(compressBlockSize, 16): { weight: 'float16[17, 2]', compressBlockSize: 17 }
