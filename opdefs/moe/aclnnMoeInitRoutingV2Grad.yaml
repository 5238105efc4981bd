# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeInitRoutingV2Grad
summary: Computes the gradient of moeInitRoutingV2, by summing the copies of each token.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  gradExpandedX:
    type: tensor
    dtypes: floats
    sizes: { dropPadMode === 1: [_, _, H], else: ['activeNum > 0 ? activeNum : expandedRowIdx.shape[0]', H, ...] }
  expandedRowIdx: { type: tensor, dtypes: int32, sizes: [Tokens * topK], note: The expandedRowIdxOut of the forward pass. }
  topK: { type: int64, note: How many experts each token has. }
  dropPadMode: { type: int64, default: dropless, values: moeDropPadMode }
  activeNum: { type: int64, default: 0, note: As in the forward pass. }
  out: { type: tensor, direction: out, const: true, sizes: [Tokens, H], dtype: gradExpandedX.dtype, contiguous: true }
rules:
  - accept: out.empty
  - { use: 'between(dropPadMode, 0, 1)', status: 561002 }
  - { use: positive(topK), status: 561002 }
  - { use: 'atLeast(activeNum, 0)', status: 561002 }
  - { use: 'moeAxes(gradExpandedX, 2, 3)', status: 561002 }
  - { use: sizes, status: 561002 }
example: { gradExpandedX: 'float32[4, 8]', expandedRowIdx: 'int32[4]', topK: 2 }
