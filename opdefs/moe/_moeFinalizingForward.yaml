# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: moeFinalizingForward
extends: moeFinalizing
products: [atlas-inference, from-a2]
let:
  padded: dropPadMode % 2 === 1
  tokens: 'k > 0 ? floor(expandedRowIdx.numel / k) : scalesOptional.shape[0]'
params:
  expandedX:
    type: tensor
    dtypes: floats
    sizes: { padded: [Experts, Capacity, H], on('ascend-950'): [_, H], else: [expandedRowIdx.numel, H] }
    note: The results of the experts.
  expandedRowIdx: { type: tensor, sizes: { on('ascend-950'): [tokens * k], else: [_] } }
  x1Optional: { type: tensor, dtype: expandedX.dtype, sizes: [tokens, H], note: A residual. }
  x2Optional: { type: tensor, dtype: expandedX.dtype, sizes: [tokens, H], note: A second residual. }
  biasOptional: { type: tensor, dtype: expandedX.dtype, sizes: [Experts, H] }
  scalesOptional: { type: tensor, sizes: { on('ascend-950'): [tokens, _], else: [_, _] } }
  expertIdxOptional: { type: tensor, sizes: [tokens, k] }
  dropPadMode:
    type: int64
    default: dropless
    values: { dropless: 0, dropPad: 1, droplessByRow: 2, dropPadByRow: 3 }
    note: The last two read expandedRowIdx as [tokens, k], and the others as [k, tokens].
  out: { type: tensor, direction: out, sizes: [tokens, H], dtype: expandedX.dtype, contiguous: true }
rules:
  - accept: out.empty
  - { use: 'between(dropPadMode, 0, 3)', status: 561002 }
  - { use: positive(k), status: 561002, breaks: { scalesOptional: 'float32[2, 0]' } }
  - { use: sizes, status: 561002 }
  - { use: "moeNeeds(x1Optional, 'with x2Optional')", when: x2Optional !== null, status: 561002 }
  - { use: "moeNeeds(expertIdxOptional, 'with biasOptional')", when: biasOptional !== null, products: before-950, status: 561002 }
  - require: biasOptional.shape[0] >= k
    status: 561002
    message: biasOptional has rows for {biasOptional.shape[0]} experts, but each token chooses {k}
    breaks: { biasOptional: 'float32[1, 32]', expertIdxOptional: 'int32[2, 2]' }
  - dtypesOf: [expandedX, scalesOptional]
    status: 561002
    rows: { before-950: [[floats, expandedX.dtype]], a2-a3: [[bfloat16, float32]] }
  - { use: notEmpty(expandedX), when: padded, products: ascend-950, status: 561002, breaks: { dropPadMode: 1, expandedX: 'float32[2, 0, 32]' } }
  - require: x1Optional === null && biasOptional === null && expertIdxOptional === null && dropPadMode === 2
    id: plainSum
    products: atlas-inference
    status: 561002
    message: this product has only mode droplessByRow, and takes no residual, bias or expertIdxOptional
  - { use: 'multipleOf(H, 32)', products: atlas-inference, status: 561002, breaks: { expandedX: 'float32[4, 8]' } }
  - { use: "moeNeeds(scalesOptional, 'on this product')", products: atlas-inference, guard: true, status: 561002 }
example: { expandedX: 'float32[4, 32]', expandedRowIdx: 'int32[4]', scalesOptional: 'float32[2, 2]', dropPadMode: 2 }
