# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCtcLoss
summary: Computes the connectionist temporal classification loss of each sequence.
extends: ctcLoss
rename: { targetLengths: targetlengths, logAlpha: logAlphaOut }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  logProbs: { type: tensor, rank: 2..3 }
  targets: tensor
  inputLengths: ints
  targetlengths: ints
  blank: int64
  zeroInfinity: bool
  negLogLikelihoodOut:
    type: tensor
    direction: out
    shape: 'logProbs.rank === 3 ? [samples] : []'
    dtype: logProbs.dtype
  logAlphaOut:
    type: tensor
    direction: out
    shape: "[samples, logProbs.shape[0], alignUp(2 * longest + 1, on('ascend-950') ? 1 : 8)]"
example: { logProbs: 'float32[2, 1, 3]', targets: 'int64[1, 1]', inputLengths: [2], targetlengths: [1] }
