# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedCrossEntropyLossWithMaxSum
summary: Finishes a cross entropy whose vocabulary is split across devices, from the merged statistics.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  logitsMax: { type: tensor, rank: 1, dtypes: float32, note: The largest logit of each sample. }
  sumExpLogits:
    type: tensor
    dtypes: float32
    shape: logitsMax.shape
    note: The sum of exp(logit - logitsMax) for each sample.
  predictedLogits: { type: tensor, dtypes: float32, shape: logitsMax.shape, note: The target's logit less logitsMax. }
  labelSmoothing: { type: float, default: 0, note: Only 0 is supported. }
  inputOptional: { type: tensor, optional: true, note: Reserved. }
  weightOptional: { type: tensor, optional: true, note: Reserved. }
  vocabParallelLogitsOptional:
    type: tensor
    optional: true
    rank: 2
    dtypes: floats
    note: This device's logits; with them the softmax is computed too.
  lossOut: { type: tensor, direction: out, dtypes: float32, shape: logitsMax.shape }
  softMaxOutOptional:
    type: tensor
    direction: out
    optional: true
    when: vocabParallelLogitsOptional !== null
    dtypes: float32
    defaultShape: 'vocabParallelLogitsOptional === null ? [] : vocabParallelLogitsOptional.shape'
rules:
  - { use: present(softMaxOutOptional), when: vocabParallelLogitsOptional !== null, first: true }
  - use: sameShape(softMaxOutOptional, vocabParallelLogitsOptional)
  - use: equal(labelSmoothing, 0)
example: { logitsMax: 'float32[2]', sumExpLogits: 'float32[2]', predictedLogits: 'float32[2]', vocabParallelLogitsOptional: 'float32[2, 3]' }
changes:
  9.2.0-beta.2: { products: from-a2 }
