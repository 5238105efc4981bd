# yaml-language-server: $schema=../opdef.schema.json
format: 1
# The V2 ops, which check their arguments themselves and want exact output shapes.
family: foreachStrict
params:
  x: { type: tensors, rank: 0..8, formats: public, dtypes: floats, overwritable: true, chunk: 50, note: Tensors of one dtype. }
  out: { type: tensors, direction: out, formats: public, defaultShape: foreachShapes(x), defaultDtype: foreachDtypes(x), contiguous: true, chunk: 50 }
rules:
  - { accept: x.length === 0, first: true, id: none }
  - use: foreachOneDtype(x)
  - { use: 'foreachOneForEach(out, x)', id: outLength }
  - use: foreachDtypeOf(out, x)
  - require: foreachShapes(out.slice(0, x.length)) === foreachShapes(x)
    message: '{name(out)} has shapes {foreachShapes(out)}, but {name(x)} has {foreachShapes(x)}'
  # The other products leave further outputs alone.
  - { use: 'sameLength(out, x)', id: outCount, products: ascend-950, status: 561002 }
