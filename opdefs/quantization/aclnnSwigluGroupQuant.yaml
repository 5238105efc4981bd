# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwigluGroupQuant
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  weightOptional: { type: tensor, optional: true, rank: 2..8, formats: public, dtypes: float32 }
  groupIndexOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  scaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  dstType: int64
  quantMode: int64
  blockSize: int64
  roundScale: bool
  clampLimit: double
  dstTypeMax: double
  outputOrigin: bool
  yOut: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: [float8s, float4s] }
  yScaleOut: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: [float32, float8_e8m0] }
  yOriginOut: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: floats }
changes:
  9.2.0-beta.2:
    params:
      weightOptional: { rank: 1..8 }
