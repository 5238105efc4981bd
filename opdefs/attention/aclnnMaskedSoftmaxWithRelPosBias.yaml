# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaskedSoftmaxWithRelPosBias
summary: Computes softmax(scaleValue × x + mask + bias), as in the window attention of a Swin transformer.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
let:
  leading(t): t.shape.slice(0, -3)
  windows: 'attenMaskOptional.shape[attenMaskOptional.rank === 5 ? 1 : 0]'
params:
  x: { type: tensor, dtypes: floats, note: '[B × W, N, S1, S2] or [B, W, N, S1, S2], with W windows and N heads.' }
  attenMaskOptional: { type: tensor, optional: true, dtype: x.dtype, note: 'Added to the scores, [W, S1, S2].' }
  relativePosBias: { type: tensor, dtype: x.dtype, note: 'Added to the scores, [N, S1, S2].' }
  scaleValue: { type: double, default: 1 }
  innerPrecisionMode: { type: int64, default: 0, note: The precision mode of the kernel. }
  out: { type: tensor, direction: out, const: true, defaultShape: x.shape, dtype: x.dtype, contiguous: true }
rules:
  - use: tilerRank(x, [4, 5])
  - accept: x.empty
  - require: >-
      relativePosBias.rank <= 5 && relativePosBias.shape.slice(-3) === x.shape.slice(-3)
      && prod(leading(relativePosBias)) === 1
    status: 561002
    message: relativePosBias has shape {relativePosBias.shape}, but must have {x.shape.slice(-3)}, after at most two axes of size 1
  - require: >-
      [[windows], [windows, 1], [1, windows, 1]].includes(attenMaskOptional.shape.slice(0, -2))
      && attenMaskOptional.shape.slice(-2) === x.shape.slice(-2)
    status: 561002
    message: attenMaskOptional has shape {attenMaskOptional.shape}, but must start with [W], [W, 1] or [1, W, 1] and end in {x.shape.slice(-2)}
  - require: 'x.rank === 5 ? x.shape[1] === windows : x.shape[0] % windows === 0'
    breaks: { attenMaskOptional: 'float16[2, 2, 16]' }
    status: 561002
    message: attenMaskOptional has {windows} windows, which does not fit x, {x.shape}
  - require: >-
      out.shape === x.shape || ([4, 5].includes(out.rank) && out.shape.slice(-3) === x.shape.slice(-3)
      && out.numel === x.numel)
    status: 561002
    message: out has shape {out.shape}, but must have that of x, {x.shape}, with batch and windows joined or apart
example: { x: 'float16[1, 1, 2, 16]', relativePosBias: 'float16[1, 2, 16]' }
changes:
  8.1.RC1, 8.5.0: { products: [atlas-inference, a2-a3] }
