# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeFinalizeRoutingV2
summary: Sums the results of each token's experts, with optional weights, biases and residuals.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
extends: moeFinalizingForward
params:
  expandedX: tensor
  expandedRowIdx: tensor
  x1Optional: { type: tensor, optional: true }
  x2Optional: { type: tensor, optional: true }
  biasOptional: { type: tensor, optional: true }
  scalesOptional: { type: tensor, optional: true }
  expertIdxOptional: { type: tensor, optional: true }
  dropPadMode: int64
  out: { type: tensor, direction: out, const: true }
