# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaskedSoftmaxWithRelPosBias
summary: Computes softmax(scaleValue × x + mask + bias), as in the window attention of a Swin transformer.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, a2-a3]
params:
  x: { type: tensor, dtypes: floats, note: '[B × W, N, S1, S2] or [B, W, N, S1, S2], with W windows and N heads.' }
  attenMaskOptional: { type: tensor, optional: true, dtype: x.dtype, note: 'Added to the scores, [W, S1, S2].' }
  relativePosBias: { type: tensor, dtype: x.dtype, note: 'Added to the scores, [N, S1, S2].' }
  scaleValue: { type: double, default: 1 }
  innerPrecisionMode: { type: int64, default: 0, note: The precision mode of the kernel. }
  out: { type: tensor, direction: out, const: true, defaultShape: x.shape, dtype: x.dtype, contiguous: true }
rules:
  - use: tilerRank(x, [4, 5])
  - require: relativePosBias.shape.slice(-3) === x.shape.slice(-3)
    status: 561002
    message: relativePosBias has shape {relativePosBias.shape}, but must end in {x.shape.slice(-3)}
  - require: attenMaskOptional.shape.slice(-2) === x.shape.slice(-2)
    status: 561002
    message: attenMaskOptional has shape {attenMaskOptional.shape}, but must end in {x.shape.slice(-2)}
example: { x: 'float16[1, 1, 2, 16]', relativePosBias: 'float16[1, 2, 16]' }
