# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionAnyLayout
# The versions for Ascend 950, which take every layout and can draw their own dropout.
let:
  layouts: "['BSH', 'SBH', 'BSND', 'BNSD', 'TND']"
params:
  queryRopeOptional:
    type: tensor
    dtypes: attentionHalves
    note: The part of each query head that carries the rotary embedding.
  keyRopeOptional:
    type: tensor
    dtypes: attentionHalves
    note: The part of each key head that carries the rotary embedding.
  dScaleQOptional: { type: tensor, dtypes: float32, note: 'The scales of query, where that has 8 bits.' }
  dScaleKOptional: { type: tensor, dtypes: float32, note: 'The scales of the key tensor, where that has 8 bits.' }
  dScaleVOptional: { type: tensor, dtypes: float32, note: 'The scales of value, where that has 8 bits.' }
  dScaleDyOptional: { type: tensor, dtypes: float32, note: 'The scales of dy, where that has 8 bits.' }
  dScaleOOptional: { type: tensor, dtypes: float32, note: 'The scales of the result, where that has 8 bits.' }
  inputLayout:
    type: string
    values: [BSH, SBH, BSND, BNSD, TND]
    note: The order of the axes, with B batch, S sequence, T all tokens, N heads, D head size and H = N × D.
  outDtype:
    type: int64
    default: float16
    values: { float16: 0, bfloat16: 1 }
    note: The dtype of the results where the inputs have 8 bits.
  seed: { type: int64, default: 0, note: Seeds the dropout where there is no dropMaskOptional. }
  offset: { type: int64, default: 0, note: Where the dropout starts in the sequence of random numbers. }
rules:
  - use: attentionPair(queryRopeOptional, keyRopeOptional)
  - use: omittedWhere(dScaleQOptional, 'unless the inputs have 8 bits')
    when: dScaleQOptional.rank > 0
    since: 9.1.0
  - use: omittedWhere(dScaleKOptional, 'unless the inputs have 8 bits')
    when: dScaleKOptional.rank > 0
    since: 9.1.0
  - use: omittedWhere(dScaleVOptional, 'unless the inputs have 8 bits')
    when: dScaleVOptional.rank > 0
    since: 9.1.0
