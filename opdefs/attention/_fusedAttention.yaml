# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: fusedAttention
extends: cachedAttention
let:
  paged: blockTable !== null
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
