# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDequantBias
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: int32 }
  weightScale: { type: tensor, rank: 1, formats: public, dtypes: [float32, bfloat16] }
  activateScaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  biasOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [floats, int32] }
  outputDtype: int64
  out: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: [float16, bfloat16] }
