# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTanhBackward
summary: Computes the gradient of tanh.
extends: broadcastActivationGrad
rename: { self: output }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: { type: tensor, passAs: ND, dtypes: [+float64] }
  output: { type: tensor, dtypes: [+float64], dtype: gradOutput.dtype, note: The forward result. }
  gradInput: { type: tensor, direction: out, dtype: gradOutput.dtype }
rules:
  - accept: gradInput.empty
  - use: receivesFormat(gradInput, gradOutput)
