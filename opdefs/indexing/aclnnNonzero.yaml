# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNonzero
summary: Lists the indices of the elements that are not zero, one row for each.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, dtypes: { all: [reals, bool], ascend-950: [+unsigned] } }
  out:
    type: tensor
    direction: out
    rank: 0..8
    dtypes: int64
    dynamicShape: true
    # The library skips an empty output, so a tensor with no axes is given one.
    defaultShape: '[self.numel, max(self.rank, 1)]'
    finalShape: '[out.shape[0], self.rank]'
    contiguous: true
