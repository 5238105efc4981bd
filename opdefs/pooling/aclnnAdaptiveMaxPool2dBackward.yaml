# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaptiveMaxPool2dBackward
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  gradOutput: { type: tensor, rank: 3..4, formats: public, dtypes: floats }
  self: { type: tensor, rank: 3..4, formats: public, dtypes: floats }
  indices: { type: tensor, rank: 3..4, formats: public, dtypes: indices }
  gradInput: { type: tensor, direction: out, rank: 3..4, formats: public, dtypes: floats }
changes:
  9.2.0-beta.2: { products: from-a2 }
