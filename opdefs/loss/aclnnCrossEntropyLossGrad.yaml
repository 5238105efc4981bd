# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCrossEntropyLossGrad
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradLoss: { type: tensor, rank: 1, formats: public, dtypes: floats }
  logProb: { type: tensor, rank: 2, formats: public, dtypes: floats }
  target: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  weightOptional: { type: tensor, optional: true, rank: 1, dtypes: float32 }
  gradZlossOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  lseForZlossOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  reductionOptional: { type: string, optional: true, const: false }
  ignoreIndex: int64
  labelSmoothing: double
  lseSquareScaleForZloss: double
  out: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: floats }
