# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulEmuSplitWeight
releases: [9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: bfloat16 }
  w_high: { type: tensor, rank: 2, formats: public, dtypes: bfloat16 }
  w_low: { type: tensor, rank: 2, formats: public, dtypes: bfloat16 }
  y: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: float32 }
  wLowScale: float
  yDtype: int8
