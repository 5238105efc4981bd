# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceMaskedFillTensor
summary: Sets, in place, the elements where a mask is true to the value of a tensor with no axes.
extends: maskedFill
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  selfRef: { type: tensor, direction: inout }
  mask: tensor
  value: { type: tensor, rank: 0, dtypes: [floats, bfloat16, int8, indices, bool] }
rules:
  - use: broadcasts(mask, selfRef)
  - accept: selfRef.empty || mask.empty || mask.numel === 1
  - use: broadcastsTo(mask, selfRef.shape)
    status: 561103
