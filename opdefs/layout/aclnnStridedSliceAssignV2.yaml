# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnStridedSliceAssignV2
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  varRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: [floats, indices, int8, float64] }
  inputValue: { type: tensor, formats: public, dtypes: [floats, indices, int8, float64] }
  begin: ints
  end: ints
  strides: ints
  axesOptional: { type: ints, optional: true }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: from-a2 }
