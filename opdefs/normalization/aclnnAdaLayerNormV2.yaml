# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaLayerNormV2
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  scale: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  shift: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  weightOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  biasOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  epsilon: double
  out: { type: tensor, direction: out, rank: 2..8, formats: public, dtypes: floats }
  meanOutOptional: { type: tensor, direction: out, optional: true, rank: 2..8, formats: public, dtypes: floats }
  rstdOutOptional: { type: tensor, direction: out, optional: true, rank: 2..8, formats: public, dtypes: floats }
