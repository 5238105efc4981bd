# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachLog
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensors, rank: 0..8, formats: public, dtypes: floats }
  out: { type: tensors, direction: out, rank: 0..8, formats: public, const: true, dtypes: floats }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
