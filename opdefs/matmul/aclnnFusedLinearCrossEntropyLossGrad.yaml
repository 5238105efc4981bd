# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedLinearCrossEntropyLossGrad
summary: Computes the gradients of a linear layer followed by cross-entropy, for one shard of the vocabulary.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  grad:
    type: tensor
    rank: 1
    formats: ND
    dtypes: float32
    shape: '[input.shape[0]]'
    note: The gradient of each token's loss.
  input: { type: tensor, rank: 2, formats: ND, dtypes: [float16, bfloat16], note: '[tokens, hidden].' }
  weight:
    type: tensor
    rank: 2
    formats: ND
    dtypes: [float16, bfloat16]
    dtype: input.dtype
    note: '[vocabulary, hidden].'
  targetMask:
    type: tensor
    rank: 1
    formats: ND
    dtypes: [uint8, bool]
    note: Marks the targets outside this shard; as uint8, one bit each.
  maskedTarget:
    type: tensor
    rank: 1
    formats: ND
    dtypes: indices
    shape: '[input.shape[0]]'
    note: Each target's position in this shard.
  labelSmoothing: { type: float, default: 0, note: Must be 0. }
  logitsMaxOptional:
    type: tensor
    optional: true
    note: Each token's largest logit, as float32. It is needed without softmax, and ignored with it.
  sumExpLogitsOptional:
    type: tensor
    optional: true
    note: Each token's softmax denominator, as float32. It is needed without softmax, and ignored with it.
  softmaxOptional:
    type: tensor
    direction: inout
    const: true
    optional: true
    rank: 2
    formats: ND
    dtypes: float32
    shape: '[input.shape[0], weight.shape[0]]'
    note: The saved probabilities, which spare recomputing them. The kernel overwrites them.
  inputGradOut: { type: tensor, direction: out, formats: ND, shape: input.shape, dtype: input.dtype }
  weightGradOut: { type: tensor, direction: out, formats: ND, shape: weight.shape, dtype: input.dtype }
rules:
  - require: softmaxOptional !== null || (logitsMaxOptional !== null && sumExpLogitsOptional !== null)
    message: without softmax, both logitsMax and sumExpLogits are needed
    status: 161001
    first: true
  - use: equal(labelSmoothing, 0)
  - require: softmaxOptional === null || weight.shape[0] >= 128
    message: weight has {weight.shape[0]} rows, but needs at least 128 where softmax is given
  - require: weight.shape[1] === input.shape[1]
    message: weight has shape {weight.shape} and input has {input.shape}, whose hidden sizes differ
  - require: 'targetMask.dtype === bool ? targetMask.numel === grad.numel : targetMask.numel * 8 >= grad.numel'
    message: targetMask has {targetMask.numel} {targetMask.dtype} elements, which does not fit {grad.numel} tokens
  - { use: 'likeGradient(logitsMaxOptional, grad)', when: softmaxOptional === null }
  - { use: 'likeGradient(sumExpLogitsOptional, grad)', when: softmaxOptional === null }
example:
  grad: float32[2]
  input: float16[2, 4]
  weight: float16[128, 4]
  targetMask: uint8[1]
  maskedTarget: int32[2]
  logitsMaxOptional: float32[2]
  sumExpLogitsOptional: float32[2]
  softmaxOptional: null
