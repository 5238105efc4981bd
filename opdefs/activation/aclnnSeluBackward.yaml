# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSeluBackward
summary: Computes the gradient of selu.
extends: mixedActivationGrad
rename: { self: result }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  gradOutput: { type: tensor, rank: any, dtypes: [+int8, +int32] }
  result: { type: tensor, dtypes: [+int8, +int32], note: The forward result. }
  gradInput: { type: tensor, direction: out, dtypes: [floats, int8, int32] }
rules:
  - use: flattensWhole(gradOutput)
    breaks: { gradOutput: 'float32[2, 1, 1, 1, 1, 1, 1, 1, 2] strided', result: 'float32[2, 1, 1, 1, 1, 1, 1, 1, 2]' }
changes:
  9.2.0-beta.2: { products: servers }
