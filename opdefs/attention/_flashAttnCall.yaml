# yaml-language-server: $schema=../opdef.schema.json
# What FlashAttn and FlashAttnMetadata must be told alike.
format: 1
family: flashAttnCall
products: ascend-950
let:
  queryLayouts: "['BSND', 'BNSD', 'TND']"
  keyLayouts: "[...queryLayouts, 'PA_BBND', 'PA_BNBD', 'PA_NZ']"
params:
  cuSeqlensQOptional:
    type: tensor
    dtypes: int32
    note: The running totals of the query lengths, from 0, for layout TND.
  cuSeqlensKvOptional: { type: tensor, dtypes: int32, note: The same for the keys and values. }
  sequsedQOptional: { type: tensor, dtypes: int32, note: The length in use of each query sequence. }
  sequsedKvOptional: { type: tensor, dtypes: int32, note: The same for the keys and values. }
  maskMode: { type: int64, default: none, values: { none: 0, causal: 3, band: 4 } }
  winLeft: { type: int64, default: -1, note: 'In a band, how many earlier tokens each token sees; -1 means all.' }
  winRight: { type: int64, default: -1, note: 'In a band, how many later tokens each token sees; -1 means all.' }
  maxSeqlenQ: { type: int64, default: -1, note: The longest query sequence; -1 leaves it unstated. }
  layoutQ: { type: string, default: BSND, values: [BSND, BNSD, TND] }
  layoutKv:
    type: string
    default: BSND
    values: [BSND, BNSD, TND, PA_BBND, PA_BNBD, PA_NZ]
    note: Those with PA are paged caches, whose first axis counts blocks.
  layoutOut: { type: string, default: BSND, values: [BSND, BNSD, TND] }
