# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSparseLightningIndexerKLLossGradMetadata
releases: [9.1.0]
products: a2-a3
params:
  cuSeqLensQOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  cuSeqLensKOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  seqUsedQOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  seqUsedKOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  cmpResidualKOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  batchSize: int64
  maxSeqLenQ: int64
  maxSeqLenK: int64
  numHeadsQ: int64
  numHeadsK: int64
  headDim: int64
  topk: int64
  layoutQ: { type: string, const: false }
  layoutK: { type: string, const: false }
  maskMode: int64
  cmpRatio: int64
  metadata:
    type: tensor
    direction: out
    rank: 1
    formats: public
    const: true
    dtypes: int32
    sizes: [64]
    contiguous: true
