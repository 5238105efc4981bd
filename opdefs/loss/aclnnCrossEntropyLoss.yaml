# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCrossEntropyLoss
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: { type: tensor, rank: 2, formats: public, dtypes: floats }
  target: { type: tensor, formats: public, dtypes: indices }
  weightOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  reductionOptional: { type: string, optional: true, const: false }
  ignoreIndex: int64
  labelSmoothing: double
  lseSquareScaleForZloss: double
  returnZloss: bool
  lossOut: { type: tensor, direction: out, formats: public, const: true, dtypes: floats }
  logProbOut: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: floats }
  zlossOut: { type: tensor, direction: out, formats: public, const: true, dtypes: floats }
  lseForZlossOut: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: floats }
changes:
  8.1.RC1, 8.5.0:
    params:
      target: { rank: 2 }
