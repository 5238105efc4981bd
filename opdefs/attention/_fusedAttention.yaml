# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: fusedAttention
extends: cachedAttention
let:
  paged: blockTable !== null
  takesOtherKernel: 'false'
  layouts: "['BSH', 'BSND', 'BNSD', 'BNSD_BSND', 'BSH_NBSD', 'BSND_NBSD', 'BNSD_NBSD', 'TND', 'TND_NTD', 'NTD_TND', 'NSD', 'SH']"
  rows: >-
    layout.includes('T') ? [query.shape[layout === 'NTD_TND' ? 1 : 0], numHeads, 1]
    : layout === 'SH' || layout === 'NSD' ? [1, numHeads, query.shape[-2], 1]
    : [query.shape[0], numHeads, query.shape[layout.startsWith('BN') ? 2 : 1], 1]
params:
  queryPaddingSize: { type: tensor, dtypes: int64, note: The padding after queries that are aligned to the right. }
  inputLayout:
    type: string
    values: [BSH, BSND, BNSD, BNSD_BSND, BSH_NBSD, BSND_NBSD, BNSD_NBSD, TND, TND_NTD, NTD_TND]
  antiquantMode:
    type: int64
    default: perChannel
    values: { perChannel: 0, perToken: 1 }
    note: What antiquantScale varies by. One value for all counts as perChannel.
  softmaxLseFlag: { type: bool, default: false, note: Whether to produce softmaxLse. }
  softmaxLse:
    type: tensor
    direction: out
    optional: true
    when: softmaxLseFlag
    dtypes: float32
    defaultShape: rows
    contiguous: true
    note: The log of the sum of exponentials of each row of scores.
rules:
  - { use: "attentionNeeds(actualSeqLengthsKv, 'with a paged cache')", when: paged, status: 561002 }
  - { use: positive(blockSize), when: paged, status: 561002 }
  # Tiling divides by numKeyValueHeads here before it has taken 0 for numHeads.
  - require: numKeyValueHeads !== 0
    when: >-
      paged && layout === 'TND' && !query.empty && key.some((part) => part.rank === 3) && !takesOtherKernel && !quantizesResult
      && (sparseMode === 3 || sparseMode === 4 || (sparseMode === 0 && attenMask === null))
      && !(query.dtype === bfloat16 && innerPrecise === 1)
    products: a2-a3
    status: 561002
    guard: true
    message: numKeyValueHeads must be given, and not 0, for a paged cache of three axes with inputLayout TND
    breaks:
      query: 'float16[1, 2, 16]'
      inputLayout: TND
      blockTable: 'int32[1, 1]'
      blockSize: 16
      actualSeqLengthsKv: [16]
      numKeyValueHeads: 0
