# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUnfoldGrad
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradOut: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  inputSizes: ints
  dim: int64
  size: int64
  step: int64
  gradIn: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: floats }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
