# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAminmax
summary: Finds the smallest and the largest element along the given axes.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  # Given no axes, the library reduces none.
  reduced: 'dim.length === 0 ? self.shape : reduce(self.shape, dim, keepDim)'
params:
  self: { type: tensor, rank: 0..8, dtypes: reducible }
  dim: { type: ints, sentAs: 'dim.length === 0 ? range(self.rank) : dim', note: 'The axes to reduce; with none, all of them.' }
  keepDim: { type: bool, default: false, note: 'Whether reduced axes stay, with size 1.' }
  minOut: { type: tensor, direction: out, rank: 0..8, defaultShape: reduced, dtype: self.dtype }
  maxOut: { type: tensor, direction: out, rank: 0..8, defaultShape: reduced, dtype: self.dtype }
rules:
  - when: dim.length !== 1
    use: notEmpty(self)
  - when: dim.length === 1
    use: axes(dim, self)
  - when: dim.length === 1 && dim[0] >= 0
    use: reducesSomething(self, dim)
  - use: copiesAxisless(minOut, self)
  - use: copiesAxisless(maxOut, self)
  - accept: self.empty || self.rank === 0
  - require: dim.every((item) => isAxis(item, self.rank))
    message: dim is {dim}, but self has {self.rank} axes
    status: 161001
  - use: resultShaped(minOut, reduced)
  - use: resultShaped(maxOut, reduced)
