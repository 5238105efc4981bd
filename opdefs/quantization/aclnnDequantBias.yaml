# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDequantBias
summary: Dequantizes an int32 matrix with a scale for each column and for each row, and adds a bias.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x: { type: tensor, dtypes: int32, rank: 2 }
  weightScale: { type: tensor, dtypes: [float32, bfloat16], note: One scale for each column. }
  activateScaleOptional: { type: tensor, optional: true, note: One float32 scale for each row. }
  biasOptional: { type: tensor, optional: true, note: One value for each column. }
  outputDtype: { type: int64, values: dequantHalf, note: 'float16 with a float32 weightScale, and bfloat16 with a bfloat16 one.' }
  out: { type: tensor, direction: out, const: true, dtypes: quantHalves, defaultDtype: dtypeFromCode(outputDtype), shape: x.shape, contiguous: true }
rules:
  - { use: 'oneOf(activateScaleOptional.dtype, [float32])', status: 561002 }
  - { use: 'oneOf(biasOptional.dtype, [float32, float16, bfloat16, int32])', status: 561002 }
  - { use: 'quantShaped(weightScale, [x.shape[1]])', status: 561002 }
  - { use: 'quantShaped(activateScaleOptional, [x.shape[0]])', status: 561002 }
  - { use: 'quantShaped(biasOptional, [x.shape[1]])', status: 561002 }
  - { use: out.shape, status: 561002 }
example: { x: 'int32[4, 8]', weightScale: 'float32[8]', outputDtype: 1 }
