# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLightningIndexerV2Metadata
summary: Plans how lightningIndexerV2 divides its work among the cores.
releases: [9.1.0]
products: a2-a3
extends: compressedIndexer
rename: { layoutQ: layoutQOptional, layoutK: layoutKOptional }
let:
  batch: planBatch(sequsedQOptional, cuSeqlensQOptional, true, batchSize)
  keyBatch: planBatch(sequsedKOptional, cuSeqlensKOptional, true, batchSize)
params:
  cuSeqlensQOptional: { type: tensor, optional: true, rank: 1 }
  cuSeqlensKOptional: { type: tensor, optional: true, rank: 1 }
  sequsedQOptional: { type: tensor, optional: true, rank: 1 }
  sequsedKOptional: { type: tensor, optional: true, rank: 1 }
  cmpResidualKOptional: { type: tensor, optional: true, rank: 1 }
  numHeadsQ: int64
  numHeadsK: int64
  headDim: int64
  topk: int64
  batchSize: int64
  maxSeqlenQ: int64
  maxSeqlenK: int64
  layoutQOptional: { type: string, optional: true, const: false }
  layoutKOptional: { type: string, optional: true, const: false }
  maskMode: int64
  cmpRatio: int64
  metaData: { type: tensor, direction: out, const: true, dtypes: int32, defaultShape: '[1024]', contiguous: true }
rules:
  - use: atLeast(numHeadsQ, 0)
  - use: atLeast(numHeadsK, 0)
  - use: atLeast(topk, 0)
  - use: atLeast(batchSize, 0)
  - use: atLeast(maxSeqlenQ, 0)
  - use: atLeast(maxSeqlenK, 0)
  - use: oneOf(maskMode, [0, 3])
  - use: between(cmpRatio, 1, 128)
  - { use: present(layoutQOptional), guard: true }
  - { use: present(layoutKOptional), guard: true }
  - { use: "sparseLayouts(layoutQOptional, layoutKOptional, 'PA_BBND')", status: 161002 }
  - { use: "planNeeds(cuSeqlensQOptional, 'in layout TND')", when: layoutQOptional === 'TND' }
  - use: planNeeds(cuSeqlensKOptional, 'in layout TND')
    when: layoutKOptional === 'TND'
    breaks: { cuSeqlensQOptional: 'int32[2]', layoutQOptional: TND, layoutKOptional: TND }
  - use: planNeeds(cmpResidualKOptional, 'with a causal mask on compressed keys')
    when: cmpRatio !== 1 && maskMode === 3
  - { use: 'tilerSize(cmpResidualKOptional, 0, batchSize)', when: planHas(cmpResidualKOptional), status: 161002 }
  - require: keyBatch === batch
    message: the queries have {batch} sequences, but the keys {keyBatch}
example: { numHeadsQ: 64, topk: 512, batchSize: 1 }
