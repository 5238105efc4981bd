# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantizedBatchNorm
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: { type: tensor, rank: 4, formats: NCHW, dtypes: [int8, int32, uint8] }
  mean: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  var: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  inputScale: { type: scalar, dtypes: float32 }
  inputZeroPoint: { type: scalar, dtypes: int32 }
  outputScale: { type: scalar, dtypes: float32 }
  outputZeroPoint: { type: scalar, dtypes: int32 }
  weight: { type: tensor, optional: true, rank: 1, formats: public, const: false, dtypes: float32 }
  bias: { type: tensor, optional: true, rank: 1, formats: public, const: false, dtypes: float32 }
  epsilon: float
  output: { type: tensor, direction: out, rank: 4, formats: NCHW, dtypes: [int8, int32, uint8] }
