# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: maxPool3d
extends: poolWindow
let:
  spatial: 3
params:
  self: { type: tensor, rank: 4..5, dtypes: floats }
  indices: { type: tensor, dtypes: poolIndexDtypes }
rules:
  - use: length(dilation, [1, 3])
  - use: allAtLeast(dilation, 1)
