# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeInitRoutingV3
releases: [8.5.0.alpha001]
products: a2-a3
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: [floats, int8] }
  expertIdx: { type: tensor, rank: 2, formats: public, dtypes: int32 }
  scaleOptional: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: float32 }
  offsetOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  activeNum: int64
  expertCapacity: int64
  expertNum: int64
  dropPadMode: int64
  expertTokensNumType: int64
  expertTokensNumFlag: bool
  quantMode: int64
  activeExpertRangeOptional: { type: ints, optional: true }
  rowIdxType: int64
  expandedXOut: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: [floats, int8] }
  expandedRowIdxOut: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: int32 }
  expertTokensCountOrCumsumOut:
    type: tensor
    direction: out
    rank: 1..2
    formats: public
    const: true
    dtypes: int64
  expandedScaleOut: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: float32 }
