# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedLinearOnlineMaxSum
summary: Applies a linear layer for one shard of the vocabulary, and gathers what cross-entropy needs of its logits.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: { type: tensor, sizes: [Tokens, Hidden], dtypes: [float16, bfloat16] }
  weight: { type: tensor, sizes: [Vocabulary, Hidden], dtypes: [float16, bfloat16], dtype: input.dtype }
  target: { type: tensor, sizes: [Tokens], dtypes: indices }
  vocabStartIndex: { type: int64, note: Where this shard starts in the whole vocabulary. }
  vocabEndIndex: { type: int64, note: Where it ends. }
  logitsMaxLocalOut: { type: tensor, direction: out, dtypes: float32, shape: target.shape }
  sumExpLogitsLocalOut: { type: tensor, direction: out, dtypes: float32, shape: target.shape }
  predictedLogitsLocalOut: { type: tensor, direction: out, dtypes: float32, shape: target.shape }
  targetMaskOut:
    type: tensor
    direction: out
    dtypes: uint8
    sizes: [ceilDiv(Tokens, 8)]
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
    sizes: [Tokens, Vocabulary]
    dtype: input.dtype
    note: The logits. Pass null to save their memory.
rules:
  - use: positive(Vocabulary)
  - use: atMost(Hidden, 65534)
  - use: atLeast(vocabStartIndex, 0)
  - use: atLeast(vocabEndIndex, vocabStartIndex)
