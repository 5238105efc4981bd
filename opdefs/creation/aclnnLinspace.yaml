# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLinspace
summary: Makes evenly spaced values from start to end, both included.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  start: { type: scalar, nullStatus: 561103 }
  end: { type: scalar, nullStatus: 561103 }
  steps: { type: int64, note: How many values to make. }
  out:
    type: tensor
    direction: out
    nullStatus: 561103
    dtypes: { all: [floats, float64, int8, uint8, int32], from-a2: [+int16, +int64] }
    defaultShape: '[steps]'
    defaultDtype: float32
rules:
  - use: castsTo(start, float64)
  - use: castsTo(end, float64)
  - use: atLeast(steps, 0)
  - require: out.numel === steps
    message: out has shape {out.shape}, but must hold {steps} elements
  - { use: 'receivesShape(out, [steps])', when: 'steps > 0' }
changes:
  8.5.0:
    params:
      out: { dtypes: [-int64] }
