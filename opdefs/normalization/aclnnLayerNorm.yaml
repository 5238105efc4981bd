# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLayerNorm
summary: Normalises over the last axes to zero mean and unit variance, then scales and shifts.
extends: layerNorm
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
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
  - require: meanOutOptional.empty || meanOutOptional.shape === statistics
    products: ascend-950
    message: meanOutOptional has shape {meanOutOptional.shape}, but must have {statistics}
  - require: rstdOutOptional.empty || rstdOutOptional.shape === statistics
    products: ascend-950
    message: rstdOutOptional has shape {rstdOutOptional.shape}, but must have {statistics}
  - { use: 'sameShape(rstdOutOptional, meanOutOptional)', products: ascend-950 }
  - accept: input.empty
  - use: receivesShape(meanOutOptional, statistics)
  - use: receivesShape(rstdOutOptional, statistics)
