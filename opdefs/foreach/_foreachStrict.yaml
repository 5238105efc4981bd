# yaml-language-server: $schema=../opdef.schema.json
format: 1
# The V2 ops, which check their arguments themselves and want exact output shapes.
family: foreachStrict
params:
  x: { type: tensors, rank: 0..8, formats: public, dtypes: floats, overwritable: true, chunk: 50, note: Tensors of one dtype. }
  out: { type: tensors, direction: out, formats: public, shape: foreachShapes(x), dtype: foreachDtypes(x), contiguous: true, chunk: 50 }
rules:
  - { accept: x.length === 0, first: true }
  - use: foreachOneDtype(x)
  - { use: 'foreachOneForEach(out, x)', id: outLength }
