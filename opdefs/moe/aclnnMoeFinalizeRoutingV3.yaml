# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeFinalizeRoutingV3
summary: Sums the results of each token's experts, of which some may give zero, the token itself, or its mix with a constant.
releases: [9.1.0]
extends: moeFinalizingForward
let:
  # Anything but a pair stands for no experts.
  span(list): 'list !== null && list.length === 2 ? list : [-1, -1]'
  spans: '[span(zeroExpertRange), span(copyExpertRange), span(constantExpertRange)]'
  apart(a, b): span(a)[0] === -1 || span(b)[0] === -1 || span(a)[1] <= span(b)[0] || span(b)[1] <= span(a)[0]
  constants: span(constantExpertRange)[1] - span(constantExpertRange)[0]
params:
  expandedX: tensor
  expandedRowIdx: tensor
  x1Optional: { type: tensor, optional: true }
  x2Optional: { type: tensor, optional: true }
  biasOptional: { type: tensor, optional: true }
  scalesOptional: { type: tensor, optional: true }
  expertIdxOptional: { type: tensor, optional: true }
  xOptional:
    type: tensor
    optional: true
    dtype: expandedX.dtype
    sizes: { on('ascend-950'): [tokens, H] }
    note: The tokens, for the copying and constant experts. Only Ascend 950 has these kinds.
  a1Optional: { type: tensor, optional: true, dtype: expandedX.dtype, sizes: { on('ascend-950'): [constants, H] }, note: Each constant expert's factor for the token. }
  a2Optional: { type: tensor, optional: true, dtype: expandedX.dtype, sizes: { on('ascend-950'): [constants, H] }, note: Its factor for vOptional. }
  vOptional: { type: tensor, optional: true, dtype: expandedX.dtype, sizes: { on('ascend-950'): [constants, H] }, note: Its constant row. }
  dropPadMode: int64
  zeroExpertRange: { type: ints, optional: true, note: 'The first expert that adds nothing, and the one after the last.' }
  copyExpertRange: { type: ints, optional: true, note: The same for the experts that give the token itself. }
  constantExpertRange: { type: ints, optional: true, note: The same for the constant experts. }
  out: { type: tensor, direction: out, const: true }
rules:
  - when: Experts !== null
    require: spans.every((pair) => pair === [-1, -1] || (pair[0] >= 0 && pair[0] < pair[1] && pair[1] <= Experts))
    id: withinExperts
    products: ascend-950
    status: 561002
    message: the ranges are {spans}, but each must be a start and a later end within 0 to {Experts}
    breaks: { biasOptional: 'float32[4, 32]', zeroExpertRange: [0, 5] }
  - require: apart(zeroExpertRange, copyExpertRange) && apart(zeroExpertRange, constantExpertRange) && apart(copyExpertRange, constantExpertRange)
    id: apart
    products: ascend-950
    status: 561002
    message: the ranges are {spans}, but must not overlap
    breaks: { zeroExpertRange: [0, 2], copyExpertRange: [1, 3] }
