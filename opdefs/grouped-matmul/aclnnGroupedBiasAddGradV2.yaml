# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedBiasAddGradV2
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradY: { type: tensor, rank: 2..3, formats: public, dtypes: floats }
  groupIdxOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: indices }
  groupIdxType: int64
  out: { type: tensor, direction: out, rank: 2, formats: public, dtypes: floats }
