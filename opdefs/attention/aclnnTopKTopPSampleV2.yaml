# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTopKTopPSampleV2
summary: Filters each row of logits by top k, top p and min p, and samples one token from it.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
extends: topKTopPSample
params:
  logits: { type: tensor, dtypes: floats }
  topK: tensor
  topP: tensor
  q: tensor
  minPs:
    type: tensor
    optional: true
    dtype: logits.dtype
    note: For each row, the share of its highest probability that a token must reach.
  eps: double
  isNeedLogits: bool
  topKGuess: int64
  ksMax: { type: int64, default: 1024, note: The largest topK that takes effect. }
  inputIsLogits: { type: bool, default: true, note: False where the input already holds probabilities. }
  isNeedSampleResult:
    type: bool
    default: false
    note: Whether logitsIdx and logitsSortMasked are written, in place of a sample.
  logitsSelectIdx: { type: tensor, direction: out, const: true }
  logitsTopKPSelect: { type: tensor, direction: out, const: true }
  logitsIdx:
    type: tensor
    direction: out
    const: true
    dtypes: int64
    defaultShape: logits.shape
    contiguous: true
    note: The token of each entry of logitsSortMasked.
  logitsSortMasked:
    type: tensor
    direction: out
    const: true
    dtypes: float32
    defaultShape: logits.shape
    contiguous: true
    note: The filtered probabilities, sorted.
rules:
  - { use: "attentionOmits(q, 'with isNeedSampleResult')", when: isNeedSampleResult, status: 561002 }
  - use: tilerShape(minPs, rows)
  - { use: 'tilerShape(logitsTopKPSelect, logits.shape)', when: isNeedLogits }
  - { use: 'tilerShape(logitsSelectIdx, rows)', when: '!isNeedSampleResult' }
  - { use: 'tilerShape(logitsIdx, logits.shape)', when: isNeedSampleResult }
  - { use: 'tilerShape(logitsSortMasked, logits.shape)', when: isNeedSampleResult }
changes:
  9.0.0: { products: a2-a3 }
