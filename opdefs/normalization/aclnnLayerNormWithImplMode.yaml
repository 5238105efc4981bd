# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLayerNormWithImplMode
summary: Computes layerNorm with a choice between precision and speed.
extends: aclnnLayerNorm
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-200i-a2, from-a2]
params:
  input: tensor
  normalizedShape: ints
  weightOptional: { type: tensor, optional: true }
  biasOptional: { type: tensor, optional: true }
  eps: double
  out: { type: tensor, direction: out }
  meanOutOptional: { type: tensor, direction: out, optional: true }
  rstdOutOptional: { type: tensor, direction: out, optional: true }
  implMode: { type: int32, default: highPrecision, values: layerNormImplMode }
rules:
  - { use: 'between(implMode, 0, 2)', first: true }
  - first: true
    require: >-
      input.dtype === float16 && (weightOptional === null || weightOptional.dtype === float16) && (biasOptional ===
      null || biasOptional.dtype === float16)
    when: implMode === 2
    message: implMode is {implMode} (keepFp16), so input, weightOptional and biasOptional must be float16
