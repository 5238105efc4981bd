# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRingAttentionUpdate
summary: Merges the results of attention over two blocks of keys, by their softmax statistics.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  prevAttnOut: { type: tensor, dtypes: floats }
  prevSoftmaxMax:
    type: tensor
    dtypes: float32
    note: '[B, N, S, 8], or [T, N, 8] in layout TND, like the other statistics.'
  prevSoftmaxSum: { type: tensor, dtypes: float32 }
  curAttnOut: { type: tensor, dtype: prevAttnOut.dtype, dtypes: { a2-a3: any, ascend-950: floats } }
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
    const: false
    default: SBH
    values: [SBH, TND]
    note: The order of the axes of the two results.
  attnOutOut: { type: tensor, direction: out, const: true, defaultShape: prevAttnOut.shape, dtype: prevAttnOut.dtype, dtypes: { a2-a3: any, ascend-950: floats } }
  softmaxMaxOut: { type: tensor, direction: out, const: true, dtypes: float32, defaultShape: prevSoftmaxMax.shape }
  softmaxSumOut: { type: tensor, direction: out, const: true, dtypes: float32, defaultShape: prevSoftmaxMax.shape }
rules:
  - { use: present(inputLayoutOptional), status: 161002, guard: true, breaks: { inputLayoutOptional: null } }
  - { use: "oneOf(inputLayoutOptional, ['SBH', 'TND'])", status: 561002 }
  - use: tilerRank(prevAttnOut, [3])
  - use: tilerShape(curAttnOut, prevAttnOut.shape)
  - use: tilerSize(prevSoftmaxMax, -1, 8)
  - use: tilerShape(prevSoftmaxSum, prevSoftmaxMax.shape)
  - use: tilerShape(curSoftmaxMax, prevSoftmaxMax.shape)
  - use: tilerShape(curSoftmaxSum, prevSoftmaxMax.shape)
  - use: attentionNeeds(actualSeqQlenOptional, 'in layout TND')
    when: inputLayoutOptional === 'TND'
    status: 561002
    guard: true
example:
  prevAttnOut: 'float16[4, 1, 64]'
  curAttnOut: 'float16[4, 1, 64]'
  prevSoftmaxMax: 'float32[1, 1, 4, 8]'
  prevSoftmaxSum: 'float32[1, 1, 4, 8]'
  curSoftmaxMax: 'float32[1, 1, 4, 8]'
  curSoftmaxSum: 'float32[1, 1, 4, 8]'
unread:
  - '9.1.0 aclnnRingAttentionUpdate.md:274,279,282: error conditions that are not rules yet'
