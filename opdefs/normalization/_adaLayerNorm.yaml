# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: adaLayerNorm
let:
  perSample: '[[...x.shape.slice(0, -2), 1, x.shape[-1]], [...x.shape.slice(0, -2), x.shape[-1]]]'
params:
  x: { type: tensor, rank: 2..8, dtypes: floats, note: 'As [..., sequence, hidden].' }
  scale:
    type: tensor
    dtype: x.dtype
    note: The normalised values are multiplied by 1 + scale; one row for each sample.
  shift: { type: tensor, dtype: x.dtype, note: Added last; one row for each sample. }
  weightOptional:
    type: tensor
    optional: true
    shape: '[x.shape[-1]]'
    note: The scale of the normalisation; 1 where absent.
  biasOptional:
    type: tensor
    optional: true
    shape: '[x.shape[-1]]'
    note: The shift of the normalisation; 0 where absent.
  epsilon: { type: double, default: 1.0e-5, note: Added to the variance. }
  out: { type: tensor, direction: out, shape: x.shape }
rules:
  - use: notEmpty(x)
  - require: perSample.some((shape) => scale.shape === shape)
    message: scale has shape {scale.shape}, but must have {perSample[0]} or {perSample[1]}
  - require: perSample.some((shape) => shift.shape === shape)
    message: shift has shape {shift.shape}, but must have {perSample[0]} or {perSample[1]}
example: { x: 'float16[2, 3, 4]', scale: 'float16[2, 4]', shift: 'float16[2, 4]', weightOptional: 'float16[4]', biasOptional: 'float16[4]' }
