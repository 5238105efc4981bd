# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFastGeluBackward
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradOutput: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  self: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  gradInput: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: floats }
