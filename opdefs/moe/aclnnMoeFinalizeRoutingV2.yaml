# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeFinalizeRoutingV2
summary: Sums the results of each token's experts, with optional weights, biases and residuals.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
extends: moeFinalizing
let:
  result: '[scalesOptional === null ? expandedRowIdx.numel : scalesOptional.shape[0], expandedX.shape[-1]]'
products: [atlas-inference, from-a2]
params:
  expandedX:
    type: tensor
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
    note: The results of the experts, [rows, H], or [experts, capacity, H] in the dropPad modes.
  expandedRowIdx: tensor
  x1Optional: { type: tensor, optional: true, dtype: expandedX.dtype, note: 'A residual, [tokens, H].', dtypes: { atlas-inference: [floats, bfloat16], from-a2: any } }
  x2Optional: { type: tensor, optional: true, dtype: expandedX.dtype, note: A second residual., dtypes: { atlas-inference: [floats, bfloat16], from-a2: any } }
  biasOptional: { type: tensor, optional: true, dtypes: { atlas-inference: [+bfloat16] } }
  scalesOptional: { type: tensor, optional: true, dtypes: { atlas-inference: [+bfloat16] } }
  expertIdxOptional: { type: tensor, optional: true }
  dropPadMode:
    type: int64
    default: dropless
    values: { dropless: 0, dropPad: 1, droplessByRow: 2, dropPadByRow: 3 }
    note: The last two read expandedRowIdx as [tokens, k], and the others as [k, tokens].
  out: { type: tensor, direction: out, const: true, defaultShape: result, dtype: expandedX.dtype, contiguous: true, dtypes: { atlas-inference: [floats, bfloat16], from-a2: any } }
rules:
  - { use: 'between(dropPadMode, 0, 3)', status: 561002 }
  - use: tilerRank(expandedX, [2 + (dropPadMode % 2)])
  - { use: 'tilerShape(x1Optional, result)', when: '!x1Optional.empty' }
  - { use: 'tilerShape(x2Optional, result)', when: '!x2Optional.empty' }
unread:
  - '9.1.0 aclnnMoeFinalizeRoutingV2.md:236,241: error conditions that are not rules yet'
