# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaSelectedAttentionGrad
summary: Computes the gradients of nsaSelectedAttention.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: nsaAttention
let:
  # The tiling for these sizes alone allows a sequence without tokens.
  usualSizes: selectedBlockCount === 16 && selectedBlockSize === 64 && D <= 192 && Dv <= 128 && floor(N / Nkv) <= 16
params:
  query: { type: tensor, sizes: [T, N, D] }
  key: { type: tensor, sizes: [_, Nkv, D] }
  value: { type: tensor, sizes: [_, _, Dv] }
  attentionOut: { type: tensor, dtype: query.dtype, sizes: [T, N, Dv], note: The result of the forward pass. }
  attentionOutGrad: { type: tensor, dtype: query.dtype }
  softmaxMax: { type: tensor, dtypes: float32, sizes: [T, headNum, 8], note: The row maxima from the forward pass. }
  softmaxSum: { type: tensor, dtypes: float32, sizes: [T, headNum, 8], note: The row sums from the forward pass. }
  topkIndices: tensor
  actualSeqQLenOptional: { type: ints, optional: true }
  actualSeqKvLenOptional: { type: ints, optional: true }
  attenMaskOptional: { type: tensor, optional: true }
  scaleValue: double
  selectedBlockSize: int64
  selectedBlockCount: int64
  headNum: int64
  inputLayout: { type: string, const: false }
  sparseMode: int64
  dqOut: { type: tensor, direction: out, const: true, shape: query.shape, dtype: query.dtype }
  dkOut: { type: tensor, direction: out, const: true, shape: key.shape, dtype: query.dtype }
  dvOut: { type: tensor, direction: out, const: true, shape: value.shape, dtype: query.dtype }
rules:
  - accept: query.empty
  - use: dqOut.shape
  - use: dkOut.shape
  - use: dvOut.shape
  - { use: "equal(inputLayout, 'TND')", status: 561103 }
  - { use: 'oneOf(sparseMode, [0, 2])', status: 561002 }
  - { use: sizes, status: 561002 }
  - { use: 'between(Dv, 1, D)', status: 561002 }
  - { use: 'between(Nkv, 1, N)', status: 561002 }
  - use: pairedTotals(actualSeqQLenOptional, actualSeqKvLenOptional)
  - { use: 'between(selectedBlockCount, 1, 128)', status: 561002 }
  - use: attentionBlockSize(selectedBlockSize, 128)
  - require: >-
      [...lengthsFromTotals(actualSeqQLenOptional), ...lengthsFromTotals(actualSeqKvLenOptional)].every((n) => n > 0)
    when: '!usualSizes'
    status: 561002
    message: actualSeqQLenOptional is {actualSeqQLenOptional} and actualSeqKvLenOptional {actualSeqKvLenOptional}, but every sequence needs a query and a key
example:
  query: 'float16[4, 1, 192]'
  key: 'float16[64, 1, 192]'
  value: 'float16[64, 1, 128]'
  attentionOut: 'float16[4, 1, 128]'
  attentionOutGrad: 'float16[4, 1, 128]'
  softmaxMax: 'float32[4, 1, 8]'
  softmaxSum: 'float32[4, 1, 8]'
  topkIndices: 'int32[4, 1, 1]'
  actualSeqQLenOptional: [4]
  actualSeqKvLenOptional: [64]
  selectedBlockSize: 64
  selectedBlockCount: 1
  headNum: 1
