# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSigmoidBackward
summary: Computes the gradient of sigmoid.
extends: broadcastActivationGrad
rename: { self: output }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: { type: tensor, dtypes: [+float64, +complexes] }
  output: { type: tensor, dtypes: [+bfloat16, +float64, +complexes], note: The forward result. }
  gradInput: { type: tensor, direction: out, dtypes: [floats, bfloat16, float64, complexes] }
rules:
  - use: holds(gradInput, promoted)
