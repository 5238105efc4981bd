# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedCrossEntropyLossWithMaxSum
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  logitsMax: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  sumExpLogits: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  predictedLogits: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  labelSmoothing: float
  inputOptional: { type: tensor, optional: true, dtypes: float32 }
  weightOptional: { type: tensor, optional: true, dtypes: float32 }
  vocabParallelLogitsOptional:
    type: tensor
    direction: out
    optional: true
    rank: 2
    formats: public
    const: true
    dtypes: floats
  lossOut: { type: tensor, direction: out, rank: 1, formats: public, dtypes: float32 }
  softMaxOutOptional: { type: tensor, direction: out, optional: true, rank: 2, formats: public, dtypes: float32 }
changes:
  8.5.0:
    params:
      inputOptional: { formats: public }
      weightOptional: { formats: public }
      vocabParallelLogitsOptional: { dtypes: [-float32] }
  9.2.0-beta.2: { products: from-a2 }
unread:
  - '8.5.0 aclnnFusedCrossEntropyLossWithMaxSum.md:43: the dtypes of inputOptional'
  - '8.5.0 aclnnFusedCrossEntropyLossWithMaxSum.md:45: the dtypes of weightOptional'
