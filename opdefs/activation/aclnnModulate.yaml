# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnModulate
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, rank: 3, formats: public, dtypes: floats }
  scaleOptional: { type: tensor, optional: true, rank: 2..3, formats: public, dtypes: floats }
  shiftOptional: { type: tensor, optional: true, rank: 2..3, formats: public, dtypes: floats }
  out: { type: tensor, direction: out, formats: public, dtypes: floats }
