# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: membership
params:
  assumeUnique: { type: bool, default: false, note: Promises that no value repeats. The library ignores it. }
  invert: { type: bool, default: false, note: Tests for absence instead. }
  out: { type: tensor, direction: out, dtypes: bool }
