# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScale
summary: Computes x * scale + bias, where scale and bias span a run of adjacent axes.
extends: unaryKeepingDtype
rename: { self: x, out: y }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, a2-a3]
params:
  x: { type: tensor, dtypes: floats }
  scale: { type: tensor, rank: 0..8, dtype: x.dtype, overwritable: true, note: Has the sizes of the axes that it spans. }
  bias: { type: tensor, optional: true, dtype: x.dtype, shape: scale.shape, overwritable: true }
  axis: { type: int64, note: The first axis that scale spans. }
  numAxes: { type: int64, note: 'How many axes scale spans: -1 for all the rest, 0 for a single factor.' }
  scaleFromBlob: { type: bool, note: 'Whether numAxes gives the span; otherwise the rank of scale does.' }
  y: { type: tensor, direction: out }
let:
  start: 'axis < 0 ? axis + x.rank : axis'
  span: '!scaleFromBlob ? scale.rank : numAxes === -1 ? x.rank - start : numAxes'
  single: 'scale.numel === 1 && (scaleFromBlob ? numAxes === 0 : scale.rank <= 1)'
rules:
  - use: between(axis, -x.rank, x.rank - 1)
  - use: atLeast(numAxes, -1)
  - require: start + span <= x.rank
    message: scale would span {span} axes from axis {start}, but x has {x.rank}
  - require: single || scale.shape === x.shape.slice(start, start + span)
    message: scale has shape {scale.shape}, but the axes that it spans have the sizes {x.shape.slice(start, start + span)}
    param: scale
example: { x: 'float32[4, 2]', scale: 'float32[4]', bias: 'float32[4]', axis: 0, numAxes: 1, scaleFromBlob: true }
changes:
  9.2.0-beta.2:
    products: [atlas-inference, from-a2]
