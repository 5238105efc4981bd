# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: ringAttentionUpdate
products: from-a2
let:
  packed: inputLayoutOptional !== null && inputLayoutOptional === 'TND'
  statisticsShape: >-
    packed ? [prevAttnOut.shape[0], prevAttnOut.shape[1], 8]
    : [prevAttnOut.shape[1], prevSoftmaxMax.shape[1], prevAttnOut.shape[0], 8]
  statistics: '[prevSoftmaxMax, prevSoftmaxSum, curSoftmaxMax, curSoftmaxSum]'
params:
  prevAttnOut: { type: tensor, dtypes: floats, note: 'The result over the earlier keys, [S, B, H] or [T, N, D].' }
  prevSoftmaxMax:
    type: tensor
    dtypes: float32
    note: '[B, N, S, 8], or [T, N, 8] in layout TND, like the other statistics.'
  prevSoftmaxSum: { type: tensor, dtypes: float32 }
  curAttnOut: { type: tensor, dtype: prevAttnOut.dtype, note: The result over the new keys. }
  curSoftmaxMax: { type: tensor, dtypes: float32 }
  curSoftmaxSum: { type: tensor, dtypes: float32 }
  actualSeqQlenOptional:
    type: tensor
    optional: true
    dtypes: int64
    note: The running totals of the sequence lengths, from 0, for layout TND.
  inputLayoutOptional:
    type: string
    optional: true
    default: SBH
    values: [SBH, TND]
    note: The order of the axes of the two results.
  attnOutOut: { type: tensor, direction: out, shape: prevAttnOut.shape, dtype: prevAttnOut.dtype }
  softmaxMaxOut: { type: tensor, direction: out, dtypes: float32, shape: prevSoftmaxMax.shape }
  softmaxSumOut: { type: tensor, direction: out, dtypes: float32, shape: prevSoftmaxMax.shape }
rules:
  - use: notEmpty(prevAttnOut)
  - use: notEmpty(curAttnOut)
  - { use: present(inputLayoutOptional), status: 161002, guard: true, breaks: { inputLayoutOptional: null } }
  - use: oneOf(inputLayoutOptional, ['SBH', 'TND'])
  - require: 'statistics.every((x) => !x.empty && x.rank === (packed ? 3 : 4) && x.shape[-1] === 8)'
    message: >-
      the statistics have shapes {statistics.map((x) => x.shape)}, but each must be {packed ? '[T, N, 8]' : '[B, N, S,
      8]'} and not empty
  - require: prevAttnOut.shape[1] <= 256 && prevAttnOut.shape[2] <= 768
    when: packed
    message: prevAttnOut has shape {prevAttnOut.shape}, but layout TND takes at most 256 heads of size 768
  - { use: "attentionNeeds(actualSeqQlenOptional, 'in layout TND')", when: packed, status: 161001, guard: true }
  - use: tilerRank(prevAttnOut, [3])
  - use: tilerShape(curAttnOut, prevAttnOut.shape)
  - { use: 'tilerShape(prevSoftmaxMax, statisticsShape)', when: "!packed || on('ascend-950')" }
  - use: tilerShape(prevSoftmaxSum, prevSoftmaxMax.shape)
  - use: tilerShape(curSoftmaxMax, prevSoftmaxMax.shape)
  - use: tilerShape(curSoftmaxSum, prevSoftmaxMax.shape)
  - require: prevAttnOut.shape[2] % 64 === 0
    when: packed
    products: a2-a3
    status: 561002
    message: prevAttnOut has heads of size {prevAttnOut.shape[2]}, but layout TND needs a multiple of 64
  - require: prevAttnOut.shape[2] % prevSoftmaxMax.shape[1] === 0
    when: '!packed'
    products: ascend-950
    status: 561002
    message: prevAttnOut has {prevAttnOut.shape[2]} channels, which do not divide into {prevSoftmaxMax.shape[1]} heads
  - require: actualSeqQlenOptional.shape[0] >= 2
    when: packed
    products: ascend-950
    status: 561002
    message: >-
      actualSeqQlenOptional has shape {actualSeqQlenOptional.shape}, but needs a 0 and then a total for each sequence
  # The library answers any failure of its last steps as it does a null.
  - { use: attnOutOut.shape, status: 161001 }
  - { use: softmaxMaxOut.shape, status: 161001 }
  - { use: softmaxSumOut.shape, status: 161001 }
example:
  prevAttnOut: 'float16[4, 1, 64]'
  curAttnOut: 'float16[4, 1, 64]'
  prevSoftmaxMax: 'float32[1, 1, 4, 8]'
  prevSoftmaxSum: 'float32[1, 1, 4, 8]'
  curSoftmaxMax: 'float32[1, 1, 4, 8]'
  curSoftmaxSum: 'float32[1, 1, 4, 8]'
