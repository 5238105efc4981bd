# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: layerNorm
let:
  statistics: layerStatistics(input, normalizedShape.length)
params:
  input: { type: tensor, rank: 0..8, dtypes: floats }
  normalizedShape: { type: ints, note: The sizes of the last axes. }
  weightOptional: { type: tensor, optional: true, shape: normalizedShape, note: The scale; 1 where absent. }
  biasOptional: { type: tensor, optional: true, shape: normalizedShape, note: The shift; 0 where absent. }
  eps: { type: double, default: 1.0e-5, note: Added to the variance. }
  out: { type: tensor, direction: out, dtypes: floats, shape: input.shape, defaultDtype: input.dtype }
  meanOutOptional:
    type: tensor
    direction: out
    optional: true
    rank: 0..8
    dtypes: floats
    defaultShape: statistics
    defaultDtype: input.dtype
  rstdOutOptional:
    type: tensor
    direction: out
    optional: true
    rank: 0..8
    dtypes: floats
    defaultShape: statistics
    defaultDtype: input.dtype
    note: The reciprocal of the standard deviation.
rules:
  - use: dtypeOrFloat32(weightOptional, input)
  - use: dtypeOrFloat32(biasOptional, input)
  - use: sameDtype(biasOptional, weightOptional)
  - use: normalizesOver(input, normalizedShape)
example: { input: 'float32[2, 4]', normalizedShape: [4], weightOptional: 'float32[4]', biasOptional: 'float32[4]' }
