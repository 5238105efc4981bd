# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeUpdateExpert
releases: [8.5.0.alpha001]
products: atlas-a3
params:
  expertIds: { type: tensor, rank: 2, formats: public, dtypes: indices }
  eplbTable: { type: tensor, rank: 2, formats: public, dtypes: int32 }
  expertScalesOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: floats }
  pruningThresholdOptional: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: float32 }
  activeMaskOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: bool }
  localRankId: int64
  worldSize: int64
  balanceMode: int64
  balancedExpertIds: { type: tensor, direction: out, rank: 2, formats: public, dtypes: indices }
  balancedActiveMask: { type: tensor, direction: out, rank: 2, formats: public, dtypes: bool }
