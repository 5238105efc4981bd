# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLightningIndexerV2Metadata
releases: [9.1.0]
products: a2-a3
params:
  cuSeqlensQOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  cuSeqlensKOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  sequsedQOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  sequsedKOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  cmpResidualKOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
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
  metaData:
    type: tensor
    direction: out
    rank: 1
    formats: public
    const: true
    dtypes: int32
    sizes: [1024]
    contiguous: true
