# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceMaskedScatter
summary: Replaces, in place, the elements where a mask is true by successive elements of source.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef: { type: tensor, direction: inout, rank: 0..8, dtypes: [reals, bool] }
  mask: { type: tensor, rank: 0..8, dtypes: [bool, uint8], note: Broadcast to the shape of selfRef. }
  source: { type: tensor, rank: 0..8, dtype: selfRef.dtype }
rules:
  - require: broadcastable(mask.shape, selfRef.shape) && broadcast(mask.shape, selfRef.shape).slice(0, selfRef.rank) === selfRef.shape
    message: mask has shape {mask.shape}, which cannot be broadcast to {selfRef.shape}
