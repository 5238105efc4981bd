# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIou
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  bBoxes: { type: tensor, rank: 2, formats: public, dtypes: floats }
  gtBoxes: { type: tensor, rank: 2, formats: public, dtypes: floats }
  mode: string
  eps: float
  aligned: bool
  overlap: { type: tensor, direction: out, rank: 2, formats: public, dtypes: floats }
