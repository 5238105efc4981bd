# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: topKTopPSample
let:
  rows: '[logits.shape[0]]'
params:
  logits: { type: tensor, rank: 2, dtypes: attentionHalves, note: '[batch, vocabulary].' }
  topK:
    type: tensor
    dtypes: int32
    note: How many logits to keep in each row. A value below 1 or above 1024 keeps all.
  topP: { type: tensor, dtype: logits.dtype, note: The probability mass to keep in each row. 1 or more keeps all. }
  q:
    type: tensor
    optional: true
    dtypes: float32
    note: Exponential noise that divides the probabilities. Without it, the likeliest token wins.
  eps: { type: double, default: 0.00000001, note: Added to q. }
  isNeedLogits: { type: bool, default: false, note: Whether logitsTopKPSelect is written. }
  topKGuess: { type: int64, default: 32, note: How many candidates the top-p step tries before it sorts a whole row. }
  logitsSelectIdx:
    type: tensor
    direction: out
    dtypes: int64
    defaultShape: rows
    contiguous: true
    note: The chosen token of each row.
  logitsTopKPSelect:
    type: tensor
    direction: out
    dtypes: float32
    defaultShape: logits.shape
    contiguous: true
    note: The logits that pass the filters.
rules:
  - { use: notEmpty(logits), status: 561002 }
  - require: logits.shape[1] <= 1048576
    status: 561002
    message: logits has a vocabulary of {logits.shape[1]}, but the limit is 1048576
    breaks: { logits: 'float16[1, 1048577]' }
  - use: tilerShape(topK, rows)
  - use: tilerShape(topP, rows)
  - use: tilerShape(q, logits.shape)
