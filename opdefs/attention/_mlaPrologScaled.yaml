# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: mlaPrologScaled
extends: mlaProlog
rename: { cacheIndex: cacheIndexOptional }
params:
  actualSeqLenOptional: { type: tensor, note: Reserved. Leave it out. }
  queryNormFlag: { type: bool, default: false, note: Reserved. }
  weightQuantMode: { type: int64, default: 0, note: Reserved. }
  kvCacheQuantMode: { type: int64, default: 0, note: Reserved. }
  queryQuantMode: { type: int64, default: 0, note: Reserved. }
  ckvkrRepoMode: { type: int64, default: 0, note: Reserved. }
  quantScaleRepoMode: { type: int64, default: 0, note: Reserved. }
  tileSize: { type: int64, default: 128, note: Reserved. }
  kNopeClipAlpha: { type: double, default: 1, note: Reserved. }
  qcQrScale: { type: double, default: 1, note: Multiplies the normalized query. }
  kcScale: { type: double, default: 1, note: Multiplies the normalized latent. }
  queryNormOutOptional:
    type: tensor
    direction: out
    when: 'false'
    defaultShape: '[0]'
    defaultDtype: weightUqQr.dtype
    contiguous: true
    note: Reserved; always null.
  dequantScaleQNormOutOptional:
    type: tensor
    direction: out
    when: 'false'
    dtypes: float32
    defaultShape: '[0]'
    contiguous: true
    note: Reserved; always null.
