# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachMulList
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x1: { type: tensors, rank: 0..8, formats: public, dtypes: [floats, int32] }
  x2: { type: tensors, rank: 0..8, formats: public, dtypes: [floats, int32] }
  out: { type: tensors, direction: out, rank: 0..8, formats: public, const: true, dtypes: [floats, int32] }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
  9.2.0-beta.2:
    params:
      x1: { dtypes: [+int8, +uint8, +int16] }
      x2: { dtypes: [+int8, +uint8, +int16] }
      out: { const: false, dtypes: [+int8, +uint8, +int16] }
