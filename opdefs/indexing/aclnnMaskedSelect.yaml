# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaskedSelect
summary: Lists the elements where a mask is true.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  room: prod(broadcast(self.shape, mask.shape))
params:
  self:
    type: tensor
    rank: 0..8
    dtypes: &dtypes { all: [reals, bool], ascend-950: [+unsigned] }
  mask: { type: tensor, rank: 0..8, dtypes: [bool, uint8], note: Broadcast together with self. }
  out:
    type: tensor
    direction: out
    dtypes: *dtypes
    dynamicShape: true
    defaultShape: [room]
    defaultDtype: self.dtype
    contiguous: true
rules:
  - use: broadcasts(mask, self)
  - require: out.shape === [room]
    message: out has shape {out.shape}, but must have room for every element, {[room]}
