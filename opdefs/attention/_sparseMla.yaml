# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: sparseMla
params:
  oriKvOptional: { type: tensor, note: 'The uncompressed keys, which also serve as values. Always needed.' }
  cmpKvOptional: { type: tensor, note: 'The compressed keys, which also serve as values.' }
  oriSparseIndicesOptional: { type: tensor, dtypes: int32, note: The uncompressed keys chosen for each token. }
  cmpSparseIndicesOptional:
    type: tensor
    dtypes: int32
    note: The compressed keys chosen for each token. Without it, all are used.
  cuSeqlensQOptional:
    type: tensor
    dtypes: int32
    note: Where each sequence starts in the queries, then the total, for layout TND.
  cuSeqlensOriKvOptional:
    type: tensor
    dtypes: int32
    note: Where each sequence starts in the uncompressed keys, then the total, for layout TND.
  cuSeqlensCmpKvOptional:
    type: tensor
    dtypes: int32
    note: Where each sequence starts in the compressed keys, then the total, for layout TND.
  sequsedQOptional: { type: tensor, dtypes: int32, note: How many tokens of each sequence count in the queries. }
  sequsedOriKvOptional:
    type: tensor
    dtypes: int32
    note: How many tokens of each sequence count in the uncompressed keys.
  sequsedCmpKvOptional:
    type: tensor
    dtypes: int32
    note: How many tokens of each sequence count in the compressed keys.
  cmpResidualKvOptional: { type: tensor, dtypes: int32, note: The tokens of each sequence that compression left over. }
  oriTopkLengthOptional: { type: tensor, dtypes: int32, note: How many of each token's uncompressed indices count. }
  cmpTopkLengthOptional: { type: tensor, dtypes: int32, note: How many of each token's compressed indices count. }
  sinksOptional: { type: tensor, dtypes: float32, note: A score for each head that joins the softmax and has no value. }
  cmpRatio: { type: int64, default: 1, note: How many tokens make one compressed key. }
  oriMaskMode:
    type: int64
    default: band
    values: { none: 0, rightDownCausal: 3, band: 4 }
    note: The pattern of the mask on the uncompressed keys.
  cmpMaskMode:
    type: int64
    default: rightDownCausal
    values: sparseMaskMode
    note: The pattern of the mask on the compressed keys.
  oriWinLeft: { type: int64, default: 127, note: How many earlier tokens each token sees; -1 is all. }
  oriWinRight: { type: int64, default: 0, note: How many later tokens each token sees; -1 is all. }
  layoutQOptional:
    type: string
    default: BSND
    values: [BSND, TND]
    note: The order of the axes of the queries, with B batch, S sequence, T all tokens, N heads and D head size.
  layoutKvOptional:
    type: string
    default: BSND
    values: [BSND, TND, PA_BBND]
    note: The layout of the queries, or PA_BBND for a paged cache.
