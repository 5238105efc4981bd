# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnArange
summary: Counts from start towards end, which is left out.
extends: steppedRange
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  start: scalar
  end: scalar
  step: scalar
  out:
    type: tensor
    direction: out
    defaultShape: '[rangeLength(start, end, step, false)]'
    defaultDtype: 'isFloat(start.dtype) || isFloat(end.dtype) || isFloat(step.dtype) ? float32 : int64'
