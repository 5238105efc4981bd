# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeInitRoutingV2Grad
summary: Computes the gradient of moeInitRoutingV2, by summing the copies of each token.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  gradExpandedX: { type: tensor, dtypes: floats }
  expandedRowIdx: { type: tensor, dtypes: int32, note: The expandedRowIdxOut of the forward pass. }
  topK: { type: int64, note: How many experts each token has. }
  dropPadMode: { type: int64, default: dropless, values: moeDropPadMode }
  activeNum: { type: int64, default: 0, note: As in the forward pass. }
  out:
    type: tensor
    direction: out
    const: true
    defaultShape: '[floor(expandedRowIdx.numel / topK), gradExpandedX.shape[-1]]'
    dtype: gradExpandedX.dtype
    contiguous: true
rules:
  - { use: 'between(dropPadMode, 0, 1)', status: 561002 }
  - { use: positive(topK), status: 561002 }
  - { use: 'atLeast(activeNum, 0)', status: 561002 }
  - use: tilerRank(gradExpandedX, [2 + dropPadMode])
  - use: tilerRank(expandedRowIdx, [1])
unread:
  - '9.1.0 aclnnMoeInitRoutingV2Grad.md:196,207,210,213,216,219: error conditions that are not rules yet'
