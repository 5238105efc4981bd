# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicQuantV3
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 2..8, formats: public, dtypes: [float16, bfloat16] }
  smoothScalesOptional: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: [float16, bfloat16] }
  groupIndexOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  dstType: int64
  isSymmetrical: bool
  quantMode: { type: string, optional: true }
  yOut: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: [float8s, int8, int32, int4] }
  scaleOut: { type: tensor, direction: out, rank: 1..7, formats: public, const: true, dtypes: float32 }
  offsetOut: { type: tensor, direction: out, optional: true, rank: 1..7, formats: public, const: true, dtypes: float32 }
