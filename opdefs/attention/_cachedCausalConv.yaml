# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: cachedCausalConv
params:
  x:
    type: tensor
    dtypes: attentionHalves
    contiguous: true
    sizes: [[T, C], [B, S, C]]
    note: The sequences end to end, [tokens, channels], or of up to 8 tokens each, [B, S, channels].
  weight: { type: tensor, sizes: [K, C], note: '[kernel size, channels].' }
  convStates: { type: tensor, contiguous: true, sizes: [_, Kept, C], note: 'The last tokens of each sequence, [slots, tokens, channels].' }
  queryStartLoc: { type: tensor, optional: true, dtypes: int32, sizes: { packed: [B + 1] }, note: 'Where each sequence of a packed x starts, and then where the last ends.' }
  cacheIndices:
    type: tensor
    optional: true
    dtypes: int32
    sizes: { short: { byBlocks: [B, _], else: [B] } }
    note: The slot of each sequence in convStates, or with prefix caching that of each of its blocks.
  initialStateMode: { type: tensor, optional: true, dtypes: int32, note: Reserved. }
  bias: { type: tensor, optional: true, note: Reserved. }
  numAcceptedTokens: { type: tensor, optional: true, dtypes: int32, sizes: { short: [B] }, note: How many draft tokens each sequence accepted. }
  numComputedTokens: { type: tensor, optional: true, dtypes: int32, note: How many tokens of each sequence came before. With none its past is zeros. }
  blockIdxFirstScheduledToken: { type: tensor, optional: true, dtypes: int32, note: 'For prefix caching, the block of each sequence''s first token.' }
  blockIdxLastScheduledToken: { type: tensor, optional: true, dtypes: int32, note: 'For prefix caching, the block of each sequence''s last token.' }
  initialStateIdx: { type: tensor, optional: true, dtypes: int32, note: 'For prefix caching, the block that holds each sequence''s past.' }
  activationMode: { type: int64, default: 0, note: Reserved. }
  padSlotId: { type: int64, default: -1, note: A sequence with this slot is skipped. }
  runMode: { type: int64, default: 0, note: Reserved. }
  maxQueryLen: { type: int64, default: -1, note: 'The length of the longest sequence, which a packed x needs.' }
  residualConnection: { type: int64, default: 0, values: { none: 0, add: 1 }, note: Whether x is added to the result. }
  blockSize: { type: int64, default: 128, note: 'For prefix caching, the tokens in a block.' }
  convMode: { type: int64, default: qwen3Next, values: { qwen3Next: 0, panguV2: 1 }, note: Whose variant of the convolution to compute. }
let:
  packed: x.rank === 2
  # Sequences of up to 8 tokens have a kernel of their own, with other limits.
  short: '!packed || maxQueryLen <= 8'
  byBlocks: 'short ? blockIdxLastScheduledToken !== null : cacheIndices !== null && cacheIndices.rank === 2'
  fewestChannels: 'short ? 64 : 16'
  tokensToKeep: 'packed ? K - 1 : K + x.shape[1] - 2'
rules:
  - { use: "sameDtype(weight, x)", status: 561002 }
  - { use: "sameDtype(convStates, x)", status: 561002 }
  - { use: "sameDtype(bias, x)", status: 561002 }
  - { use: "attentionNeeds(queryStartLoc, 'for a packed x')", status: 561002, when: packed }
  - { use: "sizes", status: 561002 }
  - require: B >= 1 && B <= 256
    status: 561002
    message: there are {B} sequences (allowed 1 to 256)
  - require: 'packed ? maxQueryLen >= 1 : x.shape[1] >= 1 && x.shape[1] <= 8'
    status: 561002
    message: x has shape {x.shape} and maxQueryLen is {maxQueryLen}, but a packed x needs maxQueryLen above 0, and any other 1 to 8 tokens in a sequence
  - require: C % 16 === 0 && C >= fewestChannels && C <= 16384
    status: 561002
    message: x has {C} channels, which must be a multiple of 16 from {fewestChannels} to 16384
  - require: K === 3 && T >= 1 && T <= 1048576
    when: '!short'
    status: 561002
    message: the kernel has size {K} and x has {T} tokens, but with maxQueryLen above 8 they must be 3, and 1 to 1048576
    breaks: { x: 'float16[9, 64]', weight: 'float16[2, 64]', queryStartLoc: 'int32[2]', maxQueryLen: 9 }
  - require: Kept >= tokensToKeep
    when: '!packed || !short'
    status: 561002
    message: convStates keeps {Kept} tokens, but needs {tokensToKeep}
  - require: cacheIndices !== null && blockSize !== 0
    when: byBlocks
    status: 561002
    message: prefix caching needs cacheIndices and a blockSize above 0, which is {blockSize}
  - { use: "attentionNeeds(numComputedTokens, 'for prefix caching and in mode panguV2')", status: 561002, when: byBlocks || convMode !== 0 }
example: { x: 'float16[1, 1, 64]', weight: 'float16[3, 64]', convStates: 'float16[1, 2, 64]' }
