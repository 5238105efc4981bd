# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTopKTopPSample
summary: Filters each row of logits by top k and top p, and samples one token from it.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
extends: topKTopPSample
params:
  logits: tensor
  topK: tensor
  topP: tensor
  q: tensor
  eps: double
  isNeedLogits: bool
  topKGuess: int64
  logitsSelectIdx: { type: tensor, direction: out, const: true }
  logitsTopKPSelect: { type: tensor, direction: out, const: true }
rules:
  - use: tilerShape(logitsTopKPSelect, logits.shape)
  - use: tilerShape(logitsSelectIdx, rows)
