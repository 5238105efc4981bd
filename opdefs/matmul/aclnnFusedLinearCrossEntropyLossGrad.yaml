# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedLinearCrossEntropyLossGrad
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  grad: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  input: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  weight: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  targetMask: { type: tensor, rank: 1, formats: public, dtypes: uint8 }
  maskedTarget: { type: tensor, rank: 1, formats: public, dtypes: indices }
  labelSmoothing: float
  logitsMaxOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  sumExpLogitsOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  softmaxOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: float32 }
  inputGradOut: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  weightGradOut: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float16, bfloat16] }
