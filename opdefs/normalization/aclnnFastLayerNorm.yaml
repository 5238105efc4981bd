# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFastLayerNorm
summary: Computes layerNorm with a faster kernel.
extends: layerNorm
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  input: tensor
  normalizedShape: ints
  weightOptional: { type: tensor, optional: true }
  biasOptional: { type: tensor, optional: true }
  eps: double
  out: { type: tensor, direction: out }
  meanOutOptional: { type: tensor, direction: out, optional: true }
  rstdOutOptional: { type: tensor, direction: out, optional: true }
rules:
  - accept: input.empty
  - use: receivesShape(meanOutOptional, statistics)
  - use: receivesShape(rstdOutOptional, statistics)
  - use: receivesDtype(out, input.dtype)
