# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLayerNormWithImplMode
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-200i-a2, from-a2]
params:
  input: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  normalizedShape: ints
  weightOptional: { type: tensor, optional: true, rank: 1..8, formats: public, dtypes: floats }
  biasOptional: { type: tensor, optional: true, rank: 1..8, formats: public, dtypes: floats }
  eps: double
  out: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: floats }
  meanOutOptional: { type: tensor, direction: out, optional: true, rank: 1..8, formats: public, dtypes: floats }
  rstdOutOptional: { type: tensor, direction: out, optional: true, rank: 1..8, formats: public, dtypes: floats }
  implMode: int32
