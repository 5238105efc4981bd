# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLogSpace
summary: Raises a base to evenly spaced powers from start to end, both included.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  start: { type: scalar, nullStatus: 561103 }
  end: { type: scalar, nullStatus: 561103 }
  steps: { type: int64, note: How many values to make. }
  base: { type: double, default: 10 }
  result:
    type: tensor
    direction: out
    const: true
    nullStatus: 561103
    dtypes: floats
    defaultShape: '[steps]'
    defaultDtype: float32
rules:
  - use: atLeast(steps, 0)
  - when: steps > 0
    require: result.shape === [steps] || (steps === 1 && result.numel === 1)
    status: 561103
    message: result has shape {result.shape}, but must have {[steps]}
changes:
  9.0.0: { products: a2-a3 }
