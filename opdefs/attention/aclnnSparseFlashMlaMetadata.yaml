# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSparseFlashMlaMetadata
summary: Plans how sparseFlashMla divides its work among the cores.
releases: [9.1.0]
products: from-a2
extends: sparseMla
let:
  paged: layoutKvOptional === 'PA_BBND'
  packed: layoutKvOptional === 'TND'
  batch: planBatch(sequsedQOptional, cuSeqlensQOptional, layoutQOptional === 'TND', batchSize)
  oriBatch: planBatch(sequsedOriKvOptional, cuSeqlensOriKvOptional, packed, batchSize)
  cmpBatch: planBatch(sequsedCmpKvOptional, cuSeqlensCmpKvOptional, packed, batchSize)
  fixedRatio: '!hasCmpKv ? 1 : cmpTopk > 0 ? 4 : 128'
params:
  cuSeqlensQOptional: { type: tensor, optional: true, rank: 1 }
  cuSeqlensOriKvOptional: { type: tensor, optional: true, rank: 1 }
  cuSeqlensCmpKvOptional: { type: tensor, optional: true, rank: 1 }
  sequsedQOptional: { type: tensor, optional: true, rank: 1 }
  sequsedOriKvOptional: { type: tensor, optional: true, rank: 1 }
  sequsedCmpKvOptional: { type: tensor, optional: true, rank: 1 }
  cmpResidualKvOptional: { type: tensor, optional: true, rank: 1 }
  oriTopkLengthOptional: { type: tensor, optional: true }
  cmpTopkLengthOptional: { type: tensor, optional: true }
  numHeadsQ: { type: int64, note: The number of query heads. }
  numHeadsKv: { type: int64, default: 1, note: The number of key heads. }
  headDim: { type: int64, default: 512, note: The size of each head. }
  batchSize: { type: int64, default: 0, note: 'The number of sequences, where no list gives it.' }
  maxSeqlenQ: { type: int64, default: 0, note: The length of the longest sequence of queries. }
  maxSeqlenOriKv: { type: int64, default: 0, note: The length of the longest sequence of uncompressed keys. }
  maxSeqlenCmpKv: { type: int64, default: 0, note: The length of the longest sequence of compressed keys. }
  oriTopk: { type: int64, default: 0, note: How many uncompressed keys are chosen for each token; 0 is all. }
  cmpTopk: { type: int64, default: 0, note: How many compressed keys are chosen for each token; 0 is all. }
  cmpRatio: int64
  oriMaskMode: int64
  cmpMaskMode: int64
  oriWinLeft: int64
  oriWinRight: int64
  layoutQOptional: { type: string, optional: true }
  layoutKvOptional: { type: string, optional: true }
  hasOriKv: { type: bool, default: true, note: Whether the attention gets uncompressed keys. }
  hasCmpKv: { type: bool, default: false, note: Whether the attention gets compressed keys. }
  metaData:
    type: tensor
    direction: out
    const: true
    nullStatus: 161002
    dtypes: int32
    sizes: [1024]
    contiguous: true
rules:
  - use: atLeast(batchSize, 0)
  - use: atLeast(maxSeqlenQ, 0)
  - use: atLeast(maxSeqlenOriKv, 0)
  - use: atLeast(maxSeqlenCmpKv, 0)
  - use: between(numHeadsQ, 1, 128)
  - { use: 'oneOf(numHeadsQ, [1, 2, 4, 8, 16, 32, 64, 128])', products: a2-a3 }
  - use: equal(numHeadsKv, 1)
  - use: equal(headDim, 512)
  - { use: 'atLeast(oriTopk, 0)', when: hasOriKv }
  - { use: 'equal(oriTopk, 0)', when: hasOriKv, products: a2-a3 }
  - { use: 'sparseMlaWindow(oriMaskMode, oriWinLeft, oriWinRight)', when: hasOriKv }
  - { use: 'atLeast(cmpTopk, 0)', when: hasCmpKv }
  - { use: 'oneOf(cmpTopk, [0, 512, 1024])', when: hasCmpKv, products: a2-a3 }
  - { use: sparseMlaCompressedMask(cmpMaskMode), when: hasCmpKv }
  - require: cmpRatio === fixedRatio
    products: a2-a3
    message: cmpRatio is {cmpRatio}, but must be {fixedRatio} (1 without hasCmpKv, 4 with a cmpTopk, else 128)
  - { use: 'between(cmpRatio, 1, 128)', when: hasCmpKv, products: ascend-950 }
  - { use: "neededWhere(layoutQOptional, 'in every call')", status: 161002 }
  - { use: "neededWhere(layoutKvOptional, 'in every call')", status: 161002 }
  - { use: "sparseLayouts(layoutQOptional, layoutKvOptional, 'PA_BBND')", status: 161002 }
  - use: planNeeds(cuSeqlensQOptional, 'in layout TND')
    when: layoutQOptional === 'TND'
    breaks: { layoutQOptional: TND, layoutKvOptional: TND }
  - use: planNeeds(cuSeqlensOriKvOptional, 'in layout TND')
    when: hasOriKv && packed
    breaks: { cuSeqlensQOptional: 'int32[2]', layoutQOptional: TND, layoutKvOptional: TND }
  - { use: "planNeeds(sequsedOriKvOptional, 'with a paged cache')", when: hasOriKv && paged }
  - use: planNeeds(oriTopkLengthOptional, 'with an oriTopk and no mask')
    when: hasOriKv && oriTopk !== 0 && oriMaskMode === 0
    products: ascend-950
    breaks: { oriTopk: 1, oriMaskMode: 0 }
  - use: planNeeds(cuSeqlensCmpKvOptional, 'in layout TND')
    when: hasCmpKv && packed
    breaks: { cuSeqlensQOptional: 'int32[2]', layoutQOptional: TND, layoutKvOptional: TND, hasOriKv: false }
  - use: planNeeds(sequsedCmpKvOptional, 'with a paged cache')
    when: hasCmpKv && paged
    breaks: { layoutKvOptional: PA_BBND, hasOriKv: false }
  - use: planNeeds(cmpResidualKvOptional, 'with a causal mask on compressed keys')
    when: hasCmpKv && cmpRatio !== 1 && cmpMaskMode === 3
  - use: planNeeds(cmpTopkLengthOptional, 'with a cmpTopk and no mask')
    when: hasCmpKv && cmpTopk !== 0 && cmpMaskMode === 0
    products: ascend-950
    breaks: { cmpTopk: 512, cmpMaskMode: 0 }
  - use: omittedWhere(oriTopkLengthOptional, 'on this product')
    when: planHas(oriTopkLengthOptional)
    products: a2-a3
    status: 161002
  - use: omittedWhere(cmpTopkLengthOptional, 'on this product')
    when: planHas(cmpTopkLengthOptional)
    products: a2-a3
    status: 161002
  - require: oriBatch === batch
    when: hasOriKv
    message: the queries have {batch} sequences, but the uncompressed keys {oriBatch}
  - require: cmpBatch === batch
    when: hasCmpKv
    message: the queries have {batch} sequences, but the compressed keys {cmpBatch}
  - use: tilerSize(cmpResidualKvOptional, 0, batch)
    when: hasCmpKv && planHas(cmpResidualKvOptional)
    status: 161002
example: { cmpResidualKvOptional: 'int32[1]', numHeadsQ: 64, batchSize: 1, cmpRatio: 128, hasCmpKv: true }
