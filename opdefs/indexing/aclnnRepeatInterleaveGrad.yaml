# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRepeatInterleaveGrad
summary: Computes the gradient of repeatInterleave by summing each group of repeated slices.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  yGrad: { type: tensor, rank: 0..8, dtypes: floats }
  repeats: { type: tensor, rank: 0..1, dtypes: indices, note: 'One count for each group, or one for all.' }
  axis: int64
  out:
    type: tensor
    direction: out
    const: true
    defaultShape: "repeats.numel > 1 ? withSize(yGrad.shape, axis, repeats.numel) : fail('the shape depends on the one count, so pass out')"
    dtype: yGrad.dtype
    contiguous: true
rules:
  - use: notEmpty(repeats)
    status: 561002
  - use: axis(axis, yGrad)
    status: 561002
example: { yGrad: 'float32[4, 3]', repeats: 'int64[2]', axis: 0 }
