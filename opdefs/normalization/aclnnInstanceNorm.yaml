# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInstanceNorm
summary: Normalises each channel of each image over its height and width, then scales and shifts.
releases: [8.1.RC1, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
let:
  channelsLast: dataFormat.startsWith('NHWC')
  statistics: 'reduce(x.shape, channelsLast ? [1, 2] : [2, 3], true)'
params:
  x: { type: tensor, rank: 4, dtypes: [float16, float32] }
  gamma: { type: tensor, shape: '[x.shape[channelsLast ? 3 : 1]]', dtype: x.dtype, note: The scale. }
  beta: { type: tensor, rank: 1, dtype: x.dtype, note: The shift. }
  dataFormat: { type: string, default: NCHW, values: [NCHW, NHWC], note: The order of x's axes. }
  eps: { type: double, default: 1.0e-5, note: Added to the variance. }
  y: { type: tensor, direction: out, defaultShape: x.shape, dtype: x.dtype }
  mean:
    type: tensor
    direction: out
    defaultShape: statistics
    dtype: x.dtype
  variance:
    type: tensor
    direction: out
    defaultShape: statistics
    dtype: x.dtype
rules:
  - require: channelsLast || dataFormat.startsWith('NCHW')
    message: dataFormat is {dataFormat}, but must be NCHW or NHWC
  - accept: x.empty || beta.empty || y.empty || mean.empty || variance.empty
  - use: receivesShape(y, x.shape)
  - use: receivesShape(mean, statistics)
  - use: receivesShape(variance, statistics)
example: { x: 'float32[1, 2, 4, 4]', gamma: 'float32[2]', beta: 'float32[2]' }
