# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTopKTopPSampleV2
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  logits: { type: tensor, rank: 2, formats: public, dtypes: floats }
  topK: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  topP: { type: tensor, rank: 1, formats: public, dtypes: floats }
  q: { type: tensor, rank: 2, formats: public, dtypes: float32 }
  minPs: { type: tensor, rank: 2, formats: public, dtypes: floats }
  eps: double
  isNeedLogits: bool
  topKGuess: int64
  ksMax: int64
  inputIsLogits: bool
  isNeedSampleResult: bool
  logitsSelectIdx: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: int64 }
  logitsTopKPSelect: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: float32 }
  logitsIdx: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: int64 }
  logitsSortMasked: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: float32 }
changes:
  9.0.0: { products: a2-a3 }
