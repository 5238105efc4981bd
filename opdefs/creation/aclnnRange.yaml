# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRange
summary: Counts from start to end, which is included if a step lands on it.
extends: steppedRange
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  start: scalar
  end: scalar
  step: scalar
  out: { type: tensor, direction: out, rank: 1.., defaultShape: '[rangeLength(start, end, step, true)]', defaultDtype: float32 }
