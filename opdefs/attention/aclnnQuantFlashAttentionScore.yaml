# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantFlashAttentionScore
summary: Computes attention without a mask over 8-bit floats that are scaled by blocks of tokens.
releases: [9.0.0]
products: ascend-950
params:
  query:
    type: tensor
    dtypes: [float8s, floats]
    sizes:
      by: inputLayout
      BSND: [B, Sq, headNum, D]
      BNSD: [B, headNum, Sq, D]
      BSH: [B, Sq, headNum * D]
      SBH: [Sq, B, headNum * D]
  key:
    type: tensor
    dtype: query.dtype
    sizes: { by: inputLayout, BSND: [B, Skv, Nkv, D], BNSD: [B, Nkv, Skv, D], BSH: [B, Skv, Nkv * D], SBH: [Skv, B, Nkv * D] }
  value:
    type: tensor
    dtype: query.dtype
    sizes:
      by: inputLayout
      BSND: [B, Skv, Nkv, Dv]
      BNSD: [B, Nkv, Skv, Dv]
      BSH: [B, Skv, Nkv * Dv]
      SBH: [Skv, B, Nkv * Dv]
  attenMaskOptional: { type: tensor, optional: true, note: Ignored by the library. }
  dScaleQ: { type: tensor, dtypes: float32, note: Dequantizes each 128 queries of a head. }
  dScaleK: { type: tensor, dtypes: float32, note: Dequantizes each 256 keys of a head. }
  dScaleV: { type: tensor, dtypes: float32, note: Dequantizes each 512 values of a head. }
  pScale: { type: tensor, dtypes: float32, note: Quantizes the softmax before it meets value. }
  scaleValue: { type: double, default: 1, note: Multiplies the scores; usually 1 / sqrt(D). }
  preTokens: { type: int64, default: 2147483647, note: Ignored by the library. }
  nextTokens: { type: int64, default: 2147483647, note: Ignored by the library. }
  headNum: { type: int64, note: The number of query heads. }
  inputLayout: { type: string, const: false, default: BSND, values: [BSND, BNSD, BSH, SBH] }
  sparseMode: { type: int64, default: 0, note: Ignored by the library. }
  softmaxMaxOut: { type: tensor, direction: out, dtypes: float32, defaultSizes: [B, headNum, Sq, statistics] }
  softmaxSumOut: { type: tensor, direction: out, dtypes: float32, defaultSizes: [B, headNum, Sq, statistics] }
  softmaxOutout:
    type: tensor
    direction: out
    optional: true
    when: 'false'
    defaultShape: '[0]'
    defaultDtype: resultDtype
    note: Reserved. The library never writes it.
  attentionOutOut:
    type: tensor
    direction: out
    defaultDtype: resultDtype
    defaultSizes:
      by: inputLayout
      BSND: [B, Sq, headNum, Dv]
      BNSD: [B, headNum, Sq, Dv]
      BSH: [B, Sq, headNum * Dv]
      SBH: [Sq, B, headNum * Dv]
let:
  resultDtype: 'float8s.includes(query.dtype) ? bfloat16 : query.dtype'
  statistics: 'query.dtype === hifloat8 ? 1 : 8'
rules:
  - { accept: query.empty, first: true }
  - { use: positive(headNum), first: true }
  - require: Dv <= D && D <= 768
    message: query and value have heads of size {D} and {Dv}, but the most is 768, and value's cannot be the larger
  - require: Nkv > 0 && headNum % Nkv === 0
    status: 561002
    message: key has {Nkv} heads, which does not divide headNum, {headNum}
  - use: tilerShape(dScaleQ, [B, headNum, ceilDiv(Sq, 128), 1])
  - use: tilerShape(dScaleK, [B, Nkv, ceilDiv(Skv, 256), 1])
  - use: tilerShape(dScaleV, [B, Nkv, ceilDiv(Skv, 512), 1])
  - require: >-
      inputLayout === 'BSND'
      && [[1, 57600, 57600, 5, 5, 128, 128], [1, 7200, 512, 40, 40, 128, 128]].includes([B, Sq, Skv, headNum, Nkv, D, Dv])
    when: query.dtype === hifloat8
    status: 561002
    message: >-
      query has shape {query.shape} and key has {key.shape}, but hifloat8 takes only BSND with [1, 57600, 5, 128] for
      both, or [1, 7200, 40, 128] and [1, 512, 40, 128]
example:
  query: 'float8_e4m3fn[1, 16, 2, 128]'
  key: 'float8_e4m3fn[1, 16, 2, 128]'
  value: 'float8_e4m3fn[1, 16, 2, 128]'
  dScaleQ: 'float32[1, 2, 1, 1]'
  dScaleK: 'float32[1, 2, 1, 1]'
  dScaleV: 'float32[1, 2, 1, 1]'
  pScale: 'float32[1]'
  headNum: 2
