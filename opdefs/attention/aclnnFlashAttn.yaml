# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttn
summary: Computes attention with sequence lengths that stay on the device, by a plan from aclnnFlashAttnMetadata.
releases: [9.1.0]
extends: flashAttnCall
let:
  paged: blockTableOptional !== null
  sequences: "layoutQ === 'TND' && cuSeqlensQOptional !== null ? cuSeqlensQOptional.numel - 1 : q.shape[0]"
  blockSize: "k.shape[layoutKv === 'PA_BBND' ? 1 : layoutKv === 'PA_BNBD' ? 2 : 3]"
params:
  q:
    type: tensor
    dtypes: attentionHalves
    sizes: { by: layoutQ, BSND: [B, Sq, N, D], BNSD: [B, N, Sq, D], TND: [T, N, D] }
  k:
    type: tensor
    dtype: q.dtype
    contiguous: true
    sizes:
      by: layoutKv
      BSND: [B, _, Nkv, D]
      BNSD: [B, Nkv, _, D]
      TND: [_, Nkv, D]
      PA_BBND: [_, _, Nkv, D]
      PA_BNBD: [_, Nkv, _, D]
      PA_NZ: [_, Nkv, D / 16, _, 16]
  v: { type: tensor, dtype: q.dtype, contiguous: true }
  blockTableOptional: { type: tensor, optional: true, dtypes: int32, note: 'The cache blocks of each sequence, [B, blocks].' }
  cuSeqlensQOptional: { type: tensor, optional: true }
  cuSeqlensKvOptional: { type: tensor, optional: true }
  sequsedQOptional: { type: tensor, optional: true }
  sequsedKvOptional: { type: tensor, optional: true }
  sinksOptional: { type: tensor, optional: true, note: Reserved. Leave it out. }
  attnMaskOptional: { type: tensor, optional: true, dtypes: int8, note: 'The triangle of [2048, 2048], for a maskMode other than none.' }
  metadataOptional: { type: tensor, optional: true, dtypes: int32, note: The result of aclnnFlashAttnMetadata. It is required. }
  softmaxScale: { type: double, default: 1, note: Multiplies the scores; usually 1 / sqrt(D). }
  maskMode: int64
  winLeft: int64
  winRight: int64
  maxSeqlenQ: int64
  maxSeqlenKV: { type: int64, default: -1, note: The same for the keys. }
  layoutQ: string
  layoutKv: string
  layoutOut: string
  returnSoftmaxLse: { type: int64, default: 0, note: 1 produces softmaxLseOptional. }
  attnOut:
    type: tensor
    direction: out
    const: true
    contiguous: true
    dtype: q.dtype
    sizes: { by: layoutOut, BSND: [B, Sq, N, D], BNSD: [B, N, Sq, D], TND: [T, N, D] }
  softmaxLseOptional:
    type: tensor
    direction: out
    optional: true
    const: true
    contiguous: true
    when: returnSoftmaxLse === 1
    dtypes: float32
    defaultSizes: { by: layoutQ, TND: [N, T], else: [B, N, Sq] }
    note: The log of the sum of exponentials of each row of scores.
rules:
  - { use: 'oneOf(layoutQ, queryLayouts)', status: 561002 }
  - require: layoutKv === layoutQ || (keyLayouts.includes(layoutKv) && layoutKv.startsWith('PA'))
    status: 561002
    message: layoutKv is {layoutKv}, but must be {layoutQ} like layoutQ, or PA_BBND, PA_BNBD or PA_NZ
  - require: layoutOut === layoutQ || (layoutQ === 'BNSD' && layoutOut === 'BSND')
    status: 561002
    message: layoutOut is {layoutOut}, but layoutQ is {layoutQ}; only BNSD can become BSND
  - require: '!q.empty && !k.empty'
    status: 561002
    message: q has shape {q.shape} and k has {k.shape}, but neither may be empty
  - { use: sizes, status: 561002 }
  - use: tilerShape(v, k.shape)
  - require: N % Nkv === 0
    status: 561002
    message: k has {Nkv} heads, which does not divide the {N} of q
  - require: '[64, 128, 256].includes(D)'
    status: 561002
    message: heads have size {D}, but must have 64, 128 or 256
  - require: (cuSeqlensQOptional !== null) === (layoutQ === 'TND')
    status: 561002
    message: layoutQ is {layoutQ}, but cuSeqlensQOptional goes with TND and only with TND
  - require: (cuSeqlensKvOptional !== null) === (layoutKv === 'TND')
    status: 561002
    message: layoutKv is {layoutKv}, but cuSeqlensKvOptional goes with TND and only with TND
  - require: sequences > 0 && sequences < 65536
    status: 561002
    message: 'there are {sequences} sequences (allowed: 1 to 65535)'
  - use: tilerRank(cuSeqlensQOptional, [1])
  - use: tilerShape(cuSeqlensKvOptional, [sequences + 1])
  - use: tilerShape(sequsedQOptional, [sequences])
  - use: tilerShape(sequsedKvOptional, [sequences])
  - require: paged === layoutKv.startsWith('PA')
    status: 561002
    message: layoutKv is {layoutKv}, but blockTableOptional goes with the paged layouts and only with them
  - require: blockTableOptional.rank === 2 && blockTableOptional.shape[0] === sequences && !blockTableOptional.empty
    status: 561002
    message: >-
      blockTableOptional has shape {blockTableOptional.shape}, but needs a row of blocks for each of the {sequences}
      sequences
  - require: blockSize % 16 === 0 && blockSize <= 1024
    when: paged
    status: 561002
    message: k has blocks of {blockSize} tokens, but they must be a multiple of 16 up to 1024
  - { use: "attentionNeeds(sequsedKvOptional, 'with a paged cache')", when: paged, status: 561002 }
  - { use: 'oneOf(maskMode, [0, 3, 4])', status: 561002 }
  - require: (attnMaskOptional !== null) === (maskMode !== 0)
    status: 561002
    message: maskMode is {maskMode}, but attnMaskOptional goes with 3 and 4 and only with them
  - use: tilerShape(attnMaskOptional, [2048, 2048])
  - require: 'maskMode === 4 ? min(winLeft, winRight) >= -1 : winLeft === -1 && winRight === -1'
    status: 561002
    message: winLeft is {winLeft} and winRight is {winRight}, but they must be -1, or with maskMode 4 at least that
  - { use: 'atLeast(maxSeqlenQ, -1)', status: 561002 }
  - { use: 'atLeast(maxSeqlenKV, -1)', status: 561002 }
  - require: metadataOptional !== null && metadataOptional.rank === 1 && !metadataOptional.empty
    status: 561002
    message: metadataOptional is {metadataOptional}, but must be the result of aclnnFlashAttnMetadata
  - require: sinksOptional.shape === [0]
    status: 561002
    message: sinksOptional has shape {sinksOptional.shape}, but this release takes no sinks
  - { use: 'oneOf(returnSoftmaxLse, [0, 1])', status: 561002 }
  - use: attentionNeeds(softmaxLseOptional, 'where returnSoftmaxLse is 1')
    when: returnSoftmaxLse === 1
    status: 161001
example: { q: 'float16[2, 4, 2, 64]', k: 'float16[2, 16, 2, 64]', v: 'float16[2, 16, 2, 64]', metadataOptional: 'int32[8192]' }
