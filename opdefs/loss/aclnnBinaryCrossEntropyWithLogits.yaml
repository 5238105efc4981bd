# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBinaryCrossEntropyWithLogits
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  target: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  weightOptional: { type: tensor, optional: true, rank: 1..8, formats: public, dtypes: floats }
  posWeightOptional: { type: tensor, optional: true, rank: 1..8, formats: public, dtypes: floats }
  reduction: int64
  out: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: floats }
