# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionBackward
extends: flashAttention
rename: { key: keyIn }
let:
  nothingElseToFill: keyIn.empty && value.empty
params:
  dy: { type: tensor, rank: 3.., dtypes: floats, note: The gradient of the result. }
  pseShiftOptional: { type: tensor, dtypes: floats, note: The position bias of the forward pass. }
  softmaxMaxOptional: { type: tensor, dtypes: float32, note: The row maxima from the forward pass. }
  softmaxSumOptional: { type: tensor, dtypes: float32, note: The row sums from the forward pass. }
  softmaxInOptional: { type: tensor, note: Reserved. Leave it out. }
  attentionInOptional: { type: tensor, rank: 3.., dtypes: floats, note: The result of the forward pass. }
  dqOut:
    type: tensor
    direction: out
    rank: 3..
    dtypes: floats
    defaultShape: query.shape
    defaultDtype: query.dtype
  dkOut:
    type: tensor
    direction: out
    rank: 3..
    dtypes: floats
    defaultShape: keyIn.shape
    defaultDtype: query.dtype
  dvOut:
    type: tensor
    direction: out
    rank: 3..
    dtypes: floats
    defaultShape: value.shape
    defaultDtype: query.dtype
  dpseOut:
    type: tensor
    direction: out
    optional: true
    when: 'false'
    defaultShape: '[0]'
    defaultDtype: query.dtype
    note: Reserved; always null.
example:
  query: 'float16[1, 2, 4, 16]'
  keyIn: 'float16[1, 2, 4, 16]'
  value: 'float16[1, 2, 4, 16]'
  dy: 'float16[1, 2, 4, 16]'
  attentionInOptional: 'float16[1, 2, 4, 16]'
  headNum: 2
  inputLayout: BNSD
