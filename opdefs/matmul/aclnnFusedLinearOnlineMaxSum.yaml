# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedLinearOnlineMaxSum
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  weight: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  target: { type: tensor, rank: 1, formats: public, dtypes: indices }
  vocabStartIndex: int64
  vocabEndIndex: int64
  logitsMaxLocalOut: { type: tensor, direction: out, rank: 1, formats: public, dtypes: float32 }
  sumExpLogitsLocalOut: { type: tensor, direction: out, rank: 1, formats: public, dtypes: float32 }
  predictedLogitsLocalOut: { type: tensor, direction: out, rank: 1, formats: public, dtypes: float32 }
  targetMaskOut: { type: tensor, direction: out, rank: 1, formats: public, dtypes: uint8 }
  maskedTargetOut: { type: tensor, direction: out, rank: 1, formats: public, dtypes: indices }
  vocabParallelLogitsOutOptional:
    type: tensor
    direction: out
    optional: true
    rank: 2
    formats: public
    dtypes: [float16, bfloat16]
