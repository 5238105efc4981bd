# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSparseLightningIndexerKLLossGradMetadata
summary: Plans how sparseLightningIndexerKLLossGrad divides its work among the cores.
releases: [9.1.0]
products: a2-a3
extends: compressedIndexer
rename:
  cuSeqlensQOptional: cuSeqLensQOptional
  cuSeqlensKOptional: cuSeqLensKOptional
  sequsedQOptional: seqUsedQOptional
  sequsedKOptional: seqUsedKOptional
  maxSeqlenQ: maxSeqLenQ
  maxSeqlenK: maxSeqLenK
params:
  cuSeqLensQOptional: { type: tensor, optional: true }
  cuSeqLensKOptional: { type: tensor, optional: true }
  seqUsedQOptional: { type: tensor, optional: true }
  seqUsedKOptional: { type: tensor, optional: true }
  cmpResidualKOptional: { type: tensor, optional: true }
  batchSize: int64
  maxSeqLenQ: int64
  maxSeqLenK: int64
  numHeadsQ: int64
  numHeadsK: int64
  headDim: int64
  topk: int64
  layoutQ: { type: string, const: false, default: TND }
  layoutK: { type: string, const: false, default: TND, values: [BSND, TND], note: The same as layoutQ. }
  maskMode: { type: int64, default: rightDownCausal }
  cmpRatio: int64
  metadata: { type: tensor, direction: out, const: true, dtypes: int32, defaultShape: '[64]', contiguous: true }
