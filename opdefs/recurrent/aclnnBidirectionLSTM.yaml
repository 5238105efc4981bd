# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBidirectionLSTM
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
params:
  x: { type: tensor, rank: 3, formats: public, dtypes: float16 }
  initH: { type: tensor, rank: 3, formats: public, dtypes: float16 }
  initC: { type: tensor, rank: 3, formats: public, dtypes: float16 }
  wIh: { type: tensor, rank: 2, formats: public, dtypes: float16 }
  wHh: { type: tensor, rank: 2, formats: public, dtypes: float16 }
  bIhOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float16 }
  bHhOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float16 }
  wIhReverseOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: float16 }
  wHhReverseOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: float16 }
  bIhReverseOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float16 }
  bHhReverseOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float16 }
  numLayers: int64
  isbias: bool
  batchFirst: bool
  bidirection: bool
  yOut: { type: tensor, direction: out, rank: 3, formats: public, const: true, dtypes: float16 }
  outputHOut: { type: tensor, direction: out, rank: 3, formats: public, const: true, dtypes: float16 }
  outputCOut: { type: tensor, direction: out, rank: 3, formats: public, const: true, dtypes: float16 }
