# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: compressedIndexer
params:
  cuSeqlensQOptional:
    type: tensor
    dtypes: int32
    note: Where each sequence starts in the queries, then the total, for layout TND.
  cuSeqlensKOptional:
    type: tensor
    dtypes: int32
    note: Where each sequence starts in the keys, then the total, for layout TND.
  sequsedQOptional: { type: tensor, dtypes: int32, note: How many tokens of each sequence count in the queries. }
  sequsedKOptional: { type: tensor, dtypes: int32, note: How many tokens of each sequence count in the keys. }
  cmpResidualKOptional: { type: tensor, dtypes: int32, note: The tokens of each sequence that compression left over. }
  numHeadsQ: { type: int64, note: The number of query heads. }
  numHeadsK: { type: int64, default: 1, note: The number of key heads. }
  headDim: { type: int64, default: 128, note: The size of each head. }
  topk: { type: int64, note: How many keys are chosen for each token. }
  batchSize: { type: int64, default: 0, note: 'The number of sequences, where no list gives it.' }
  maxSeqlenQ: { type: int64, default: 0, note: The length of the longest sequence of queries. }
  maxSeqlenK: { type: int64, default: 0, note: The length of the longest sequence of keys. }
  layoutQ:
    type: string
    default: BSND
    values: [BSND, TND]
    note: The order of the axes of the queries, with B batch, S sequence, T all tokens, N heads and D head size.
  layoutK:
    type: string
    default: BSND
    values: [BSND, TND, PA_BBND]
    note: The layout of the queries, or PA_BBND for a paged cache.
  maskMode: { type: int64, default: none, values: sparseMaskMode, note: The pattern of the mask. }
  cmpRatio: { type: int64, default: 1, note: How many tokens make one compressed key. }
