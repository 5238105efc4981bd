# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwinTransformerLnQkvQuant
summary: Normalizes the tokens of a Swin transformer, and projects them in int8 to the query, key and value of each window.
releases: [8.1.RC1, 9.0.0, 9.1.0]
products: atlas-inference
let:
  window: hWinSize * wWinSize
  split: '[floor((x.shape[0] * x.shape[1]) / window), headNum, window, seqLength]'
params:
  x: { type: tensor, dtypes: float16, note: '[B, oriHeight × oriWeight, headNum × seqLength].' }
  gamma: { type: tensor, dtypes: float16, note: The weight of the layer norm. }
  beta: { type: tensor, dtypes: float16, note: The bias of the layer norm. }
  weight: { type: tensor, dtypes: int8, note: 'The three projections, joined.' }
  bias: { type: tensor, dtypes: int32 }
  quantScale: { type: tensor, dtypes: float16, note: Quantizes the normalized tokens. }
  quantOffset: { type: tensor, dtypes: float16 }
  dequantScale: { type: tensor, dtypes: uint64, note: Dequantizes the product. }
  headNum: int64
  seqLength: { type: int64, note: 'The size of each head, 32 or 64.' }
  epsilon: { type: double, default: 0.000001 }
  oriHeight: { type: int64, note: 'The height of the image, in tokens.' }
  oriWeight: { type: int64, note: 'The width of the image, in tokens.' }
  hWinSize: { type: int64, note: The height of a window. }
  wWinSize: { type: int64, note: The width of a window. }
  weightTranspose: { type: bool, default: true, note: Whether weight is stored transposed. Only true is supported. }
  queryOutputOut: { type: tensor, direction: out, const: true, dtypes: float16, defaultShape: split, contiguous: true }
  keyOutputOut: { type: tensor, direction: out, const: true, dtypes: float16, defaultShape: split, contiguous: true }
  valueOutputOut: { type: tensor, direction: out, const: true, dtypes: float16, defaultShape: split, contiguous: true }
rules:
  - { use: 'oneOf(seqLength, [32, 64])', status: 561002 }
  - { use: 'between(hWinSize, 7, 32)', status: 561002 }
  - { use: 'between(wWinSize, 7, 32)', status: 561002 }
  - { use: 'multipleOf(oriHeight, hWinSize)', status: 561002 }
  - { use: 'multipleOf(oriWeight, wWinSize)', status: 561002 }
  - use: tilerShape(x, [x.shape[0], oriHeight * oriWeight, headNum * seqLength])
  - { use: 'equal(weightTranspose, true)', status: 561002 }
  - require: x.shape[0] >= 1 && x.shape[0] <= 32 && x.shape[1] > 0 && x.shape[2] >= 1 && x.shape[2] <= 1024
    status: 561002
    message: x has shape {x.shape}, but needs a batch of 1 to 32, some tokens, and 1 to 1024 channels
example: { x: 'float16[1, 49, 32]', headNum: 1, seqLength: 32, oriHeight: 7, oriWeight: 7, hWinSize: 7, wWinSize: 7 }
