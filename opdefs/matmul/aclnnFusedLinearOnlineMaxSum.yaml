# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedLinearOnlineMaxSum
summary: Applies a linear layer for one shard of the vocabulary, and gathers what cross-entropy needs of its logits.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: { type: tensor, rank: 2, dtypes: [float16, bfloat16], note: '[tokens, hidden].' }
  weight: { type: tensor, rank: 2, dtypes: [float16, bfloat16], dtype: input.dtype, note: '[vocabulary, hidden].' }
  target: { type: tensor, rank: 1, dtypes: indices, shape: '[input.shape[0]]' }
  vocabStartIndex: { type: int64, note: Where this shard starts in the whole vocabulary. }
  vocabEndIndex: { type: int64, note: Where it ends. }
  logitsMaxLocalOut: { type: tensor, direction: out, dtypes: float32, shape: target.shape }
  sumExpLogitsLocalOut: { type: tensor, direction: out, dtypes: float32, shape: target.shape }
  predictedLogitsLocalOut: { type: tensor, direction: out, dtypes: float32, shape: target.shape }
  targetMaskOut:
    type: tensor
    direction: out
    dtypes: uint8
    shape: '[ceilDiv(target.numel, 8)]'
    note: One bit for each target, set if it lies outside this shard.
  maskedTargetOut:
    type: tensor
    direction: out
    shape: target.shape
    dtype: target.dtype
    note: Each target's position in this shard.
  vocabParallelLogitsOutOptional:
    type: tensor
    direction: out
    optional: true
    shape: '[input.shape[0], weight.shape[0]]'
    dtype: input.dtype
    note: The logits. Pass null to save their memory.
rules:
  - require: weight.shape[0] > 0 && weight.shape[1] === input.shape[1]
    message: weight has shape {weight.shape}, but needs at least one row, of {input.shape[1]} elements
  - require: input.shape[1] <= 65534
    message: input has {input.shape[1]} columns, but may have at most 65534
    breaks: { input: 'float16[1, 65535]', weight: 'float16[1, 65535]', target: 'int32[1]' }
  - use: atLeast(vocabStartIndex, 0)
  - use: atLeast(vocabEndIndex, vocabStartIndex)
