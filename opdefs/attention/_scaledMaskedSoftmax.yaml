# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: scaledMaskedSoftmax
let:
  longestRow: "on('ascend-950') ? 8192 : 4096"
params:
  x: { type: tensor, rank: 4, dtypes: floats }
  mask: { type: tensor, rank: 4, dtypes: bool, note: True hides a score. Its first two sizes may be 1. }
  scale: { type: double, default: 1, note: Multiplies the scores. }
  fixedTriuMask: { type: bool, default: false, note: Reserved; must be false. }
rules:
  - require: mask.shape.slice(2) === x.shape.slice(2) && [0, 1].every((i) => mask.shape[i] === 1 || mask.shape[i] === x.shape[i])
    id: mask
    message: mask has shape {mask.shape}, but must have {x.shape}, or 1 in the first two axes
  - require: x.shape[3] <= longestRow
    message: the rows have {x.shape[3]} elements, but {longestRow} is the most
  - use: equal(fixedTriuMask, false)
