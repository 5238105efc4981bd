# yaml-language-server: $schema=../opdef.schema.json
format: 1
# The V2 ops, which check their arguments themselves and want exact output shapes.
family: foreachStrict
params:
  x: { type: tensors, rank: 0..8, formats: public, dtypes: floats, note: 'At most 50 tensors, of one dtype.' }
  out: { type: tensors, direction: out, formats: public, shape: foreachShapes(x), dtype: foreachDtypes(x) }
rules:
  - { accept: x.length === 0, first: true }
  - use: foreachOneDtype(x)
