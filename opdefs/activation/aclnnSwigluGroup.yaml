# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwigluGroup
releases: [9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  weightOptional: { type: tensor, optional: true, rank: 1..8, formats: public, dtypes: float32 }
  groupIndexOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  clampLimit: double
  out: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: floats }
