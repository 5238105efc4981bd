# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeFinalizeRoutingV2Grad
summary: Computes the gradients of moeFinalizeRoutingV2, for the experts' results and the weights.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
extends: moeFinalizing
let:
  activeRows: 'activeNum > 0 ? min(activeNum, expandedRowIdx.numel) : expandedRowIdx.numel'
  # Without weights the library ignores the results, and without a bias the experts.
  weighted: scalesOptional !== null
  biased: weighted && biasOptional !== null
  holdsAllExperts(x): x.shape[0] * x.shape[1] === expertNum * expertCapacity
params:
  gradY: { type: tensor, dtypes: floats, sizes: [Tokens, H] }
  expandedRowIdx: { type: tensor, sizes: [Tokens * k] }
  expandedXOptional:
    type: tensor
    optional: true
    dtype: gradY.dtype
    sizes: { weighted: { dropPadMode === 1: [_, _, H], else: [activeRows, H] } }
    note: The results of the experts, for the gradient of the weights.
  scalesOptional: { type: tensor, optional: true, sizes: [Tokens, _] }
  expertIdxOptional: { type: tensor, optional: true, sizes: { biased: [Tokens, k] } }
  biasOptional: { type: tensor, optional: true, dtype: gradY.dtype, sizes: { biased: { dropPadMode === 1: [expertNum, H], else: [_, H] } } }
  dropPadMode: { type: int64, default: dropless, values: moeDropPadMode }
  activeNum: { type: int64, default: 0, note: The most rows of gradExpandedXOut in mode dropless; 0 means all. }
  expertNum: { type: int64, default: 0, note: 'The number of experts, for mode dropPad.' }
  expertCapacity: { type: int64, default: 0, note: 'The rows of each expert, for mode dropPad.' }
  gradExpandedXOut:
    type: tensor
    direction: out
    const: true
    sizes: { dropPadMode === 1: [_, _, H], else: [[activeRows, H], [activeRows, H, _]] }
    defaultShape: '[...(dropPadMode === 1 ? [expertNum, expertCapacity] : [activeRows]), gradY.shape[1]]'
    dtype: gradY.dtype
    contiguous: true
  gradScalesOut:
    type: tensor
    direction: out
    const: true
    dtypes: floats
    sizes: { weighted: [Tokens, k] }
    defaultShape: '[gradY.shape[0], k]'
    defaultDtype: 'scalesOptional === null ? gradY.dtype : scalesOptional.dtype'
    contiguous: true
rules:
  - accept: gradExpandedXOut.empty && gradScalesOut.empty && gradY.empty
  - { use: 'between(dropPadMode, 0, 1)', status: 561002 }
  - { use: positive(expertNum), when: dropPadMode === 1, status: 561002 }
  - { use: positive(expertCapacity), when: dropPadMode === 1, status: 561002, breaks: { dropPadMode: 1, expertNum: 2 } }
  - { use: "moeNeeds(expandedXOptional, 'with scalesOptional')", when: weighted, status: 561002 }
  - { use: "moeNeeds(expertIdxOptional, 'with biasOptional')", when: biased, status: 561002 }
  - { use: sizes, status: 561002 }
  - when: dropPadMode === 1
    require: holdsAllExperts(gradExpandedXOut) && (!weighted || expandedXOptional === null || holdsAllExperts(expandedXOptional))
    id: capacity
    status: 561002
    message: in mode dropPad, expandedXOptional and gradExpandedXOut must hold {expertNum} experts of {expertCapacity} rows
    breaks: { dropPadMode: 1, expertNum: 2, expertCapacity: 2, expandedXOptional: 'float32[2, 3, 8]' }
  - { use: 'positive(biasOptional.shape[0])', when: biased, status: 561002, breaks: { biasOptional: 'float32[0, 8]', expertIdxOptional: 'int32[2, 2]' } }
  - { use: 'sameDtype(scalesOptional, gradY)', products: a2-a3, status: 561002 }
  - { use: 'sameDtype(gradScalesOut, scalesOptional)', status: 561002 }
example: { gradY: 'float32[2, 8]', expandedRowIdx: 'int32[4]', expandedXOptional: 'float32[4, 8]', scalesOptional: 'float32[2, 2]' }
