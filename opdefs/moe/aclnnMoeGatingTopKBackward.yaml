# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeGatingTopKBackward
summary: Computes the gradient of moeGatingTopK's scores, for the sigmoid norm.
releases: [9.1.0]
products: a2-a3
params:
  xNorm: { type: tensor, dtypes: float32, sizes: [Tokens, Experts], note: The outOut of the forward pass. }
  gradY: { type: tensor, dtypes: floats, sizes: [Tokens, K], note: The gradient of the chosen weights. }
  expertIdx: { type: tensor, dtypes: int32, sizes: [Tokens, K], note: The expertIdxOut of the forward pass. }
  renorm: { type: int64, default: 0, note: As in the forward pass. }
  normType: { type: int64, default: sigmoid, values: { sigmoid: 1 } }
  routedScalingFactor: { type: double, default: 1, note: As in the forward pass. }
  eps: { type: double, default: 1.0e-20, note: As in the forward pass. }
  out: { type: tensor, direction: out, const: true, sizes: [Tokens, Experts], dtype: gradY.dtype, contiguous: true }
rules:
  - accept: out.empty
  - { use: sizes, status: 561002 }
  - { use: "moeAtMost(Experts, 2048, 'experts')", status: 561002, breaks: { xNorm: 'float32[2, 2049]' } }
  - { use: 'between(K, 1, Experts)', status: 561002 }
  - { use: 'equal(normType, 1)', status: 561002 }
example: { xNorm: 'float32[2, 8]', gradY: 'float32[2, 2]', expertIdx: 'int32[2, 2]' }
