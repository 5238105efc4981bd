# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantizedBatchNorm
summary: Dequantises, normalises each channel with given statistics, and quantises again.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: { type: tensor, rank: 4, formats: public, dtypes: [int8, uint8, int32] }
  mean: { type: tensor, dtypes: float32, shape: '[input.shape[1]]' }
  var: { type: tensor, dtypes: float32, shape: '[input.shape[1]]' }
  inputScale: { type: scalar, dtypes: float32 }
  inputZeroPoint: { type: scalar, dtypes: int32 }
  outputScale: { type: scalar, dtypes: float32 }
  outputZeroPoint: { type: scalar, dtypes: int32 }
  weight:
    type: tensor
    optional: true
    const: false
    dtypes: float32
    shape: '[input.shape[1]]'
    note: The scale; 1 where absent.
  bias:
    type: tensor
    optional: true
    const: false
    dtypes: float32
    shape: '[input.shape[1]]'
    note: The shift; 0 where absent.
  epsilon: { type: float, default: 1.0e-5, note: Added to the variance. }
  output: { type: tensor, direction: out, dtypes: [int8, uint8, int32], shape: input.shape, defaultDtype: input.dtype }
rules:
  - use: notEmpty(input)
  - use: sameFormat(output, input)
  - use: output.shape
  - use: receivesDtype(output, input.dtype)
example: { input: 'int8[1, 2, 2, 2]', mean: 'float32[2]', var: 'float32[2]' }
