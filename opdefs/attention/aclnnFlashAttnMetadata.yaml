# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttnMetadata
summary: Plans on the device how aclnnFlashAttn shares its work among the cores.
releases: [9.1.0]
extends: flashAttnCall
let:
  has(x): x !== null && x.rank > 0 && x.shape[0] > 0
  sequences: >-
    batchSize > 0 ? batchSize : sequsedQOptional !== null ? sequsedQOptional.numel
    : cuSeqlensQOptional !== null ? max(cuSeqlensQOptional.numel - 1, 1) : 1
params:
  cuSeqlensQOptional: { type: tensor, optional: true, contiguous: true }
  cuSeqlensKvOptional: { type: tensor, optional: true, contiguous: true }
  sequsedQOptional: { type: tensor, optional: true, contiguous: true }
  sequsedKvOptional: { type: tensor, optional: true, contiguous: true }
  batchSize: { type: int64, default: -1, note: The number of sequences; -1 takes it from the lengths. }
  maxSeqlenQ: int64
  maxSeqlenKv: { type: int64, default: -1, note: The same for the keys. }
  numHeadsQ: int64
  numHeadsKv: int64
  headDim: int64
  maskMode: int64
  winLeft: int64
  winRight: int64
  layoutQ: string
  layoutKv: string
  layoutOut: string
  metaData:
    type: tensor
    direction: out
    const: true
    contiguous: true
    nullStatus: 361001
    dtypes: int32
    # A header, and for each key head of each sequence an entry for each of 108 cores.
    defaultShape: '[alignUp((108 * sequences * max(numHeadsKv, 1) + 1) * 16, 4096)]'
rules:
  - require: '[batchSize, maxSeqlenQ, maxSeqlenKv].every((size) => size === -1 || size > 0)'
    status: 361001
    message: >-
      batchSize, maxSeqlenQ and maxSeqlenKv are {[batchSize, maxSeqlenQ, maxSeqlenKv]}, but each must be -1 or above 0
  - { use: positive(numHeadsQ), status: 361001 }
  - { use: positive(numHeadsKv), status: 361001 }
  - { use: 'oneOf(headDim, [64, 128, 256])', status: 361001 }
  - { use: 'oneOf(layoutQ, queryLayouts)', status: 361001 }
  - { use: 'oneOf(layoutKv, keyLayouts)', status: 361001 }
  - { use: 'oneOf(layoutOut, queryLayouts)', status: 361001 }
  - { use: 'oneOf(maskMode, [0, 3, 4])', status: 361001 }
  - { use: 'atLeast(winLeft, -1)', status: 361001 }
  - { use: 'atLeast(winRight, -1)', status: 361001 }
  - require: has(cuSeqlensQOptional) === (layoutQ === 'TND')
    status: 361001
    message: layoutQ is {layoutQ}, but cuSeqlensQOptional goes with TND and only with TND
  - require: maxSeqlenQ > 0 || has(sequsedQOptional)
    when: layoutQ !== 'TND'
    status: 361001
    message: layout {layoutQ} needs maxSeqlenQ or sequsedQOptional
  - require: has(cuSeqlensKvOptional) === (layoutKv === 'TND')
    status: 361001
    message: layoutKv is {layoutKv}, but cuSeqlensKvOptional goes with TND and only with TND
  - require: maxSeqlenKv > 0 || has(sequsedKvOptional)
    when: layoutKv !== 'TND'
    status: 361001
    message: layout {layoutKv} needs maxSeqlenKv or sequsedKvOptional
  - { use: 'tilerShape(cuSeqlensQOptional, [batchSize + 1])', when: batchSize > 0, status: 361001 }
  - { use: 'tilerShape(cuSeqlensKvOptional, [batchSize + 1])', when: batchSize > 0, status: 361001 }
  - { use: 'tilerShape(sequsedQOptional, [batchSize])', when: batchSize > 0, status: 361001 }
  - { use: 'tilerShape(sequsedKvOptional, [batchSize])', when: batchSize > 0, status: 361001 }
  - { use: 'multipleOf(numHeadsQ, numHeadsKv)', when: batchSize > 0, status: 361001 }
example: { batchSize: 2, maxSeqlenQ: 4, maxSeqlenKv: 16, numHeadsQ: 2, numHeadsKv: 2, headDim: 64 }
