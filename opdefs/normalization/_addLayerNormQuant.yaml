# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: addLayerNormQuant
let:
  dynamic: quantMode.startsWith('dynamic')
  rowScales: 'dynamic ? x1.shape.slice(0, -1) : [1]'
params:
  x1: { type: tensor, rank: 0..8, dtypes: [floats, bfloat16] }
  x2: { type: tensor, shape: x1.shape, dtype: x1.dtype }
  gamma: { type: tensor, rank: 0..8, dtype: x1.dtype, note: The scale of the normalisation. }
  beta: { type: tensor, shape: gamma.shape, dtype: x1.dtype, note: The shift of the normalisation. }
  biasOptional: { type: tensor, optional: true, dtype: x1.dtype, note: Added to the sum; shaped like gamma or like x1. }
  scales1Optional:
    type: tensor
    optional: true
    dtypes: [floats, bfloat16]
    note: 'For y1Out: the static scales, or smoothing factors in the dynamic mode.'
  scales2Optional: { type: tensor, optional: true, note: 'The same for y2Out, which is written only with them.' }
  zeroPoints1Optional: { type: tensor, optional: true, note: The static offsets of y1Out. }
  zeroPoints2Optional: { type: tensor, optional: true, note: The static offsets of y2Out. }
  quantMode: { type: string, values: [dynamic, static] }
  epsilon: { type: double, default: 1.0e-5, note: Added to the variance. }
  additionalOutput: { type: bool, default: false, note: Whether xOut is written. }
  divMode: { type: bool, default: true, note: Whether static scales divide rather than multiply. }
  y1Out: { type: tensor, direction: out, dtypes: int8, shape: x1.shape }
  y2Out: { type: tensor, direction: out, dtypes: int8, defaultShape: x1.shape }
  xOut: { type: tensor, direction: out, shape: x1.shape, dtype: x1.dtype, note: The sum. }
  outScales1Out:
    type: tensor
    direction: out
    dtypes: float32
    defaultShape: rowScales
    note: The scale of each row, in the dynamic mode.
  outScales2Out:
    type: tensor
    direction: out
    dtypes: float32
    defaultShape: rowScales
    note: The scale of each row, in the dynamic mode.
rules:
  - require: dynamic || quantMode.startsWith('static')
    message: quantMode is {quantMode}, but must be dynamic or static
  - { use: 'oneOf(x1.dtype, [float16, bfloat16])', when: dynamic }
  - { use: 'sameDtype(scales1Optional, x1)', when: dynamic }
  - use: sameDtype(scales2Optional, scales1Optional)
  - use: sameDtype(zeroPoints1Optional, scales1Optional)
  - use: sameDtype(zeroPoints2Optional, scales1Optional)
  - use: atLeast(x1.rank, 2)
    when: dynamic
    breaks: { x1: 'float16[32]', x2: 'float16[32]', quantMode: dynamic }
  - { use: 'equal(outScales1Out.shape, x1.shape.slice(0, -1))', when: dynamic }
  - { use: 'sameShape(y2Out, x1)', when: scales2Optional !== null }
  - { use: 'sameShape(outScales2Out, outScales1Out)', when: dynamic && scales2Optional !== null }
  - require: biasOptional.shape === gamma.shape || biasOptional.shape === x1.shape
    message: biasOptional has shape {biasOptional.shape}, but must have {gamma.shape} or {x1.shape}
  - require: 'dynamic ? zeroPoints1Optional === null : scales1Optional !== null'
    message: quantMode is {quantMode}, but the static mode needs scales1Optional and the dynamic one takes no zero points
  - { use: positive(epsilon), products: ascend-950, when: '!x1.empty', status: 561002 }
