# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCrossEntropyLoss
summary: Computes the cross entropy between logits and target classes, and the log-softmax.
extends: crossEntropyLoss
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  reduced: "reductionOptional !== null && reductionOptional === 'none' ? [samples] : [1]"
params:
  input: { type: tensor, note: 'Logits, as [samples, classes].' }
  target: { type: tensor, dtypes: indices }
  weightOptional: { type: tensor, optional: true }
  reductionOptional: { type: string, optional: true, const: false }
  ignoreIndex: int64
  labelSmoothing: double
  lseSquareScaleForZloss: double
  returnZloss: { type: bool, default: false, note: Reserved; it has no effect. }
  lossOut: { type: tensor, direction: out, const: true, defaultShape: reduced, dtype: input.dtype, contiguous: true }
  logProbOut:
    type: tensor
    direction: out
    const: true
    defaultShape: input.shape
    dtype: input.dtype
    contiguous: true
    note: The log-softmax of input, for the backward op.
  zlossOut:
    type: tensor
    direction: out
    const: true
    defaultShape: reduced
    dtype: input.dtype
    contiguous: true
    note: Reserved; it is not written.
  lseForZlossOut:
    type: tensor
    direction: out
    const: true
    defaultShape: '[samples]'
    dtype: input.dtype
    contiguous: true
    note: Reserved; it is not written.
rules:
  - { use: 'equal(target.dtype, int64)', products: a2-a3 }
