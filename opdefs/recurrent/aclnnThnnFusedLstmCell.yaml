# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnThnnFusedLstmCell
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  inputGates: { type: tensor, rank: 2, formats: public, dtypes: [float32, float16] }
  hiddenGates: { type: tensor, rank: 2, formats: public, dtypes: [float32, float16] }
  cx: { type: tensor, rank: 2, formats: public, dtypes: [float32, float16] }
  inputBiasOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float32, float16] }
  hiddenBiasOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float32, float16] }
  hyOut: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float32, float16] }
  cyOut: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float32, float16] }
  storageOut: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float32, float16] }
