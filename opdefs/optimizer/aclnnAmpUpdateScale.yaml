# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAmpUpdateScale
releases: [9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  currentScale: { type: tensor, rank: 1, formats: public, dtypes: floats }
  growthTracker: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  foundInf: { type: tensor, rank: 1, formats: public, dtypes: floats }
  growthFactor: double
  backoffFactor: double
  growthInterval: int64
  updatedScale: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: floats }
  updatedGrowthTracker: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: int32 }
