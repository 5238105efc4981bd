# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaptiveMaxPool3dBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradOutput: { type: tensor, rank: 4..5, formats: public, dtypes: floats }
  self: { type: tensor, rank: 4..5, formats: public, dtypes: floats }
  indices: { type: tensor, rank: 4..5, formats: public, dtypes: { all: int32, ascend-950: [+int64] } }
  gradInput: { type: tensor, direction: out, rank: 4..5, formats: public, dtypes: floats }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
