# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachAddScalarV2
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensors, rank: 0..8, formats: public, dtypes: [floats, int32] }
  scalar: { type: scalar, dtypes: [indices, float32, float16, float64] }
  out: { type: tensors, direction: out, rank: 0..8, formats: public, dtypes: [floats, int32] }
changes:
  9.2.0-beta.2:
    params:
      x: { dtypes: { a2-a3: [+int8, +uint8, +int16] } }
      out: { dtypes: { a2-a3: [+int8, +uint8, +int16] } }
