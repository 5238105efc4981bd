# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMultiScaleDeformableAttentionGrad
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  value: { type: tensor, rank: 4, formats: public, dtypes: floats }
  spatialShape: { type: tensor, rank: 2, formats: public, dtypes: indices }
  levelStartIndex: { type: tensor, rank: 1, formats: public, dtypes: indices }
  location: { type: tensor, rank: 6, formats: public, dtypes: floats }
  attnWeight: { type: tensor, rank: 5, formats: public, dtypes: floats }
  gradOutput: { type: tensor, rank: 3, formats: public, dtypes: floats }
  gradValue: { type: tensor, direction: out, formats: public, dtypes: floats }
  gradLocation: { type: tensor, direction: out, formats: public, dtypes: floats }
  gradAttnWeight: { type: tensor, direction: out, formats: public, dtypes: floats }
changes:
  8.1.RC1, 8.5.0:
    params:
      gradOutput: { rank: 4 }
  9.2.0-beta.2: { products: from-a2 }
