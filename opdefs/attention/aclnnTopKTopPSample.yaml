# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTopKTopPSample
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  logits: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  topK: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  topP: { type: tensor, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  q: { type: tensor, rank: 2, formats: public, dtypes: float32 }
  eps: double
  isNeedLogits: bool
  topKGuess: int64
  logitsSelectIdx: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: int64 }
  logitsTopKPSelect: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: float32 }
unread:
  - '8.5.0 aclnnTopKTopPSample.md:166: no entry for topKGuess, logitsSelectIdx, logitsTopKPSelect'
