# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwigluGroupQuantGrad
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  gradY: { type: tensor, rank: 2..3, formats: public, dtypes: floats }
  x: { type: tensor, rank: 2..3, formats: public, dtypes: floats }
  weightOptional: { type: tensor, optional: true, rank: 2..3, formats: public, dtypes: float32 }
  yOriginOptional: { type: tensor, optional: true, rank: 2..3, formats: public, dtypes: floats }
  groupIndexOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  clampLimit: double
  gradXOut: { type: tensor, direction: out, rank: 2..3, formats: public, const: true, dtypes: floats }
  gradWeightOutOptional:
    type: tensor
    direction: out
    optional: true
    rank: 2..3
    formats: public
    const: true
    dtypes: float32
changes:
  9.2.0-beta.2:
    params:
      gradY: { rank: 2..8 }
      x: { rank: 2..8 }
      weightOptional: { rank: 1..8 }
      yOriginOptional: { rank: 2..8 }
      gradXOut: { rank: 2..8 }
      gradWeightOutOptional: { rank: 1..8 }
