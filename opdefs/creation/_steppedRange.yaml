# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: steppedRange
let:
  # The bounds are compared in the output's kind of number.
  taken(bound): 'isInteger(out.dtype) ? trunc(bound.value) : out.dtype === float64 ? bound.value : fround(bound.value)'
params:
  start: { type: scalar, dtypes: [reals, bool], nullStatus: 561103, default: 0 }
  end: { type: scalar, dtypes: [reals, bool], nullStatus: 561103 }
  step: { type: scalar, dtypes: [reals, bool], nullStatus: 561103, default: 1 }
  out: { type: tensor, direction: out, dtypes: [floats, float64, indices], nullStatus: 561103 }
rules:
  - require: abs(taken(step)) > 0
    param: step
    message: step is {step.value}, which makes no progress in {out.dtype}
  - require: '!(step.value > 0 ? taken(start) > taken(end) : taken(start) < taken(end))'
    param: step
    message: a step of {step.value} does not lead from {start.value} to {end.value}
example: { start: 0, end: 4, step: 1 }
