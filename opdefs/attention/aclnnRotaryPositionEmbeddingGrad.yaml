# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRotaryPositionEmbeddingGrad
releases: [8.5.0.alpha001]
products: a2-a3
params:
  dy: { type: tensor, rank: 4, formats: public, dtypes: floats }
  cos: { type: tensor, rank: 4, formats: public, dtypes: floats }
  sin: { type: tensor, rank: 4, formats: public, dtypes: floats }
  xOptional: { type: tensor, optional: true, rank: 4, formats: public, dtypes: floats }
  mode: int64
  dxOut: { type: tensor, direction: out, rank: 4, formats: public, const: true, dtypes: floats }
  dcosOut: { type: tensor, direction: out, rank: 4, formats: public, const: true, dtypes: floats }
  dsinOut: { type: tensor, direction: out, rank: 4, formats: public, const: true, dtypes: floats }
