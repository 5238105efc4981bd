# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnThnnFusedLstmCellBackward
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  gradHyOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: [float32, float16] }
  gradCOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: [float32, float16] }
  cx: { type: tensor, rank: 2, formats: public, dtypes: [float32, float16] }
  cy: { type: tensor, rank: 2, formats: public, dtypes: [float32, float16] }
  storage: { type: tensor, rank: 2, formats: public, dtypes: [float32, float16] }
  hasBias: bool
  gradGatesOut: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float32, float16] }
  gradCxOut: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float32, float16] }
  gradBiasOut: { type: tensor, direction: out, rank: 1, formats: public, dtypes: [float32, float16] }
