# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSparseFlashMlaMetadata
releases: [9.1.0]
products: from-a2
params:
  cuSeqlensQOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  cuSeqlensOriKvOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  cuSeqlensCmpKvOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  sequsedQOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  sequsedOriKvOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  sequsedCmpKvOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  cmpResidualKvOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  oriTopkLengthOptional: { type: tensor, optional: true, formats: public, dtypes: int32 }
  cmpTopkLengthOptional: { type: tensor, optional: true, formats: public, dtypes: int32 }
  numHeadsQ: int64
  numHeadsKv: int64
  headDim: int64
  batchSize: int64
  maxSeqlenQ: int64
  maxSeqlenOriKv: int64
  maxSeqlenCmpKv: int64
  oriTopk: int64
  cmpTopk: int64
  cmpRatio: int64
  oriMaskMode: int64
  cmpMaskMode: int64
  oriWinLeft: int64
  oriWinRight: int64
  layoutQOptional: { type: string, optional: true }
  layoutKvOptional: { type: string, optional: true }
  hasOriKv: bool
  hasCmpKv: bool
  metaData:
    type: tensor
    direction: out
    rank: 1
    formats: public
    const: true
    dtypes: int32
    sizes: [1024]
    contiguous: true
rules:
  - use: atLeast(oriWinLeft, -1)
  - use: atLeast(oriWinRight, -1)
unread:
  - '9.1.0 aclnnSparseFlashMlaMetadata.md:464,469,474,479,482,485,488,491,494,497,500,505,514,521,526,531,536,539,542,548,551,554: error conditions that are not rules yet'
