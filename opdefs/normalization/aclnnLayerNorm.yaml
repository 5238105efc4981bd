# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLayerNorm
summary: Normalises over the last axes to zero mean and unit variance, then scales and shifts.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
let:
  leading: input.rank - normalizedShape.length
  statistics: 'input.shape.map((size, index) => index < leading ? size : 1)'
params:
  input: { type: tensor, rank: 0..8, dtypes: floats }
  normalizedShape: { type: ints, note: The sizes of the last axes. }
  weightOptional: { type: tensor, optional: true, dtypes: floats, shape: normalizedShape, note: The scale; 1 where absent. }
  biasOptional: { type: tensor, optional: true, dtypes: floats, shape: normalizedShape, note: The shift; 0 where absent. }
  eps: { type: double, default: 1.0e-5, note: Added to the variance. }
  out: { type: tensor, direction: out, dtypes: floats, shape: input.shape, defaultDtype: input.dtype }
  meanOutOptional: &statistic
    { type: tensor, direction: out, optional: true, rank: 0..8, dtypes: floats, defaultShape: statistics, defaultDtype: input.dtype }
  rstdOutOptional: *statistic
rules:
  - use: oneOf(weightOptional.dtype, [input.dtype, float32])
  - use: oneOf(biasOptional.dtype, [input.dtype, float32])
  - use: sameDtype(biasOptional, weightOptional)
  - require: normalizedShape.length >= 1 && leading >= 0 && normalizedShape === input.shape.slice(leading)
    message: normalizedShape is {normalizedShape}, but must be the end of input's shape {input.shape}
example: { input: 'float32[2, 4]', normalizedShape: [4], weightOptional: 'float32[4]', biasOptional: 'float32[4]' }
