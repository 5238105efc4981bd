# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: increAttention
extends: cachedAttention
rename: { deqScale1: dequantScale1, deqScale2: dequantScale2, blockTable: blocktable }
let:
  layouts: "['BSH', 'BSND', 'BNSD']"
  # The result is always shaped like the query.
  result: query.shape
params:
  query: { type: tensor, dtypes: attentionHalves, note: One token for each sequence. }
  actualSeqLengths: { type: ints, note: The length in use of each sequence of keys and values. }
  inputLayout:
    type: string
    values: [BSH, BSND, BNSD]
    note: The order of the axes, with B batch, S sequence, N heads, D head size and H = N × D.
  innerPrecise: { type: int64, values: { precise: 0, fast: 1 }, note: Whether to favour precision or speed. }
