# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCrossEntropyLossGrad
summary: Computes the gradient of crossEntropyLoss.
extends: crossEntropyLoss
rename: { input: logProb }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradLoss: { type: tensor, rank: 0..1, dtype: logProb.dtype }
  logProb: { type: tensor, note: From the forward op. }
  target: { type: tensor, dtypes: indices }
  weightOptional: { type: tensor, optional: true }
  gradZlossOptional: { type: tensor, optional: true, dtype: logProb.dtype, note: Reserved; it has no effect. }
  lseForZlossOptional: { type: tensor, optional: true, dtype: logProb.dtype, note: Reserved; it has no effect. }
  reductionOptional: { type: string, optional: true, const: false }
  ignoreIndex: int64
  labelSmoothing: double
  lseSquareScaleForZloss: double
  out: { type: tensor, direction: out, const: true, defaultShape: logProb.shape, dtype: logProb.dtype, contiguous: true }
