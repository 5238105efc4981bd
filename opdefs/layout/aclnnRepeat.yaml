# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRepeat
summary: Tiles a tensor along each axis.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  padded: '[...repeat(1, repeats.length - self.rank), ...self.shape]'
params:
  self:
    type: tensor
    rank: 0..8
    dtypes: { all: [reals, bfloat16, unsigned, bool, complexes], 'atlas-training, atlas-200i-a2': [-uint16], ascend-950: [+float8s] }
  repeats: { type: ints, note: The number of copies along each axis; extra items add leading axes. }
  out:
    type: tensor
    direction: out
    shape: range(repeats.length).map((i) => padded[i] * repeats[i])
    dtype: self.dtype
rules:
  - require: repeats.length >= self.rank && repeats.length <= 8
    message: repeats has {repeats.length} items, but needs {self.rank} to 8
  - use: allAtLeast(repeats, 0)
  - accept: self.empty || out.empty || repeats.includes(0) || repeats.length === 0
  - use: out.shape
example: { self: 'float32[2, 3]', repeats: [2, 2] }
