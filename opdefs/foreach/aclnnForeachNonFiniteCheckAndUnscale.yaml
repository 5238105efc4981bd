# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachNonFiniteCheckAndUnscale
summary: Multiplies gradients by a factor, and flags any infinity or NaN among them.
extends: foreachInput
rename: { x: scaledGrads }
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
let: { mostTensors: 256 }
params:
  scaledGrads: { type: tensors, direction: inout, const: true, contiguous: true, chunk: 256, note: Tensors of one dtype. }
  foundInf:
    type: tensor
    direction: inout
    const: true
    dtypes: float32
    contiguous: true
    note: 'One element, set to 1 if any value is not finite.'
  invScale: { type: tensor, dtypes: float32, note: 'One element: the factor.' }
rules:
  - use: foreachOneElement(foundInf)
  - use: foreachOneElement(invScale)
changes:
  8.5.0: { products: [atlas-inference, atlas-a2, ascend-950] }
