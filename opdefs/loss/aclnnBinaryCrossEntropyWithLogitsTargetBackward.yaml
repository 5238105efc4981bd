# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBinaryCrossEntropyWithLogitsTargetBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  gradOutput: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  self: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  target: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  weightOptional: { type: tensor, optional: true, rank: 1..8, formats: public, dtypes: floats }
  posWeightOptional: { type: tensor, optional: true, rank: 1..8, formats: public, dtypes: floats }
  reduction: int64
  gradTarget: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: floats }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { rank: 0..8 }
      target: { rank: 0..8 }
      gradTarget: { rank: 0..8 }
