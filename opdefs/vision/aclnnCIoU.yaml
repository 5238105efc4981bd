# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCIoU
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  bBoxes: { type: tensor, rank: 2, formats: public, dtypes: [float32, float16] }
  gtBoxes: { type: tensor, rank: 2, formats: public, dtypes: [float32, float16] }
  trans: bool
  isCross: bool
  mode: string
  overlap: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float32, float16] }
  atanSub: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float32, float16] }
