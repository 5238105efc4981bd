# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCtcLossBackward
summary: Computes the gradient of ctcLoss.
extends: ctcLoss
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOut: { type: tensor, shape: '[samples]', dtype: logProbs.dtype }
  logProbs: { type: tensor, rank: 3 }
  targets: tensor
  inputLengths: ints
  targetLengths: ints
  negLogLikelihood: { type: tensor, shape: '[samples]', dtype: logProbs.dtype, note: From the forward op. }
  logAlpha: { type: tensor, rank: 3 }
  blank: int64
  zeroInfinity: bool
  out: { type: tensor, direction: out, shape: logProbs.shape, dtype: logProbs.dtype }
rules:
  - require: logAlpha.shape.slice(0, 2) === [samples, logProbs.shape[0]] && longest <= trunc((logAlpha.shape[2] - 1) / 2)
    message: logAlpha has shape {logAlpha.shape}, but must have [{samples}, {logProbs.shape[0]}, at least {2 * longest + 1}]
example:
  gradOut: float32[1]
  logProbs: float32[2, 1, 3]
  targets: int64[1, 1]
  inputLengths: [2]
  targetLengths: [1]
  negLogLikelihood: float32[1]
  logAlpha: float32[1, 2, 8]
changes:
  8.1.RC1, 8.5.0: { products: [atlas-training, from-a2] }
