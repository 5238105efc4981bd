# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeFinalizeRoutingV2Grad
summary: Computes the gradients of moeFinalizeRoutingV2, for the experts' results and the weights.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
extends: moeFinalizing
let:
  activeRows: 'activeNum > 0 ? min(activeNum, expandedRowIdx.numel) : expandedRowIdx.numel'
params:
  gradY: { type: tensor, dtypes: floats }
  expandedRowIdx: tensor
  expandedXOptional:
    type: tensor
    optional: true
    dtype: gradY.dtype
    note: The results of the experts, for the gradient of the weights.
  scalesOptional: { type: tensor, optional: true }
  expertIdxOptional: { type: tensor, optional: true }
  biasOptional: { type: tensor, optional: true }
  dropPadMode: { type: int64, default: dropless, values: moeDropPadMode }
  activeNum: { type: int64, default: 0, note: The most rows of gradExpandedXOut in mode dropless; 0 means all. }
  expertNum: { type: int64, default: 0, note: 'The number of experts, for mode dropPad.' }
  expertCapacity: { type: int64, default: 0, note: 'The rows of each expert, for mode dropPad.' }
  gradExpandedXOut:
    type: tensor
    direction: out
    const: true
    defaultShape: '[...(dropPadMode === 1 ? [expertNum, expertCapacity] : [activeRows]), gradY.shape[1]]'
    dtype: gradY.dtype
    contiguous: true
  gradScalesOut:
    type: tensor
    direction: out
    const: true
    defaultShape: '[gradY.shape[0], scalesOptional === null ? 1 : scalesOptional.shape[1]]'
    defaultDtype: 'scalesOptional === null ? gradY.dtype : scalesOptional.dtype'
    contiguous: true
rules:
  - use: tilerRank(gradY, [2])
  - { use: 'between(dropPadMode, 0, 1)', status: 561002 }
unread:
  - '9.1.0 aclnnMoeFinalizeRoutingV2Grad.md:285,290: error conditions that are not rules yet'
