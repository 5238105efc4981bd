# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBackgroundReplace
summary: Computes bkg * (1 - mask) + src * mask for images whose channels come last.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
params:
  bkg: { type: tensor, dtypes: [float16, uint8] }
  src: { type: tensor, dtypes: [float16, uint8], dtype: bkg.dtype }
  mask: { type: tensor, dtypes: float16, note: 'The share of src at each pixel, in one channel.' }
  out:
    type: tensor
    direction: out
    const: true
    dtypes: [float16, uint8]
    defaultShape: bkg.shape
    dtype: bkg.dtype
    contiguous: true
