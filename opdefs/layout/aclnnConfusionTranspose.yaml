# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnConfusionTranspose
summary: Reshapes and permutes a tensor in one step.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, dtypes: [floats, integers, unsigned] }
  perm: { type: ints, note: The axis that goes to each place. }
  shape: { type: ints, note: The shape to reshape to. }
  transpose_first: { type: bool, note: Whether to permute before reshaping instead of after. }
  out: { type: tensor, direction: out, defaultShape: 'transpose_first ? shape : permute(shape, perm)', dtype: x.dtype, contiguous: true }
example: { x: 'float32[2, 4]', perm: [1, 0], shape: [2, 4] }
