# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlatten
summary: Reshapes a tensor to a matrix, merging the axes before axis into rows and the rest into columns.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: { type: tensor, rank: 0..8, dtypes: [floats, integers, unsigned, bool] }
  axis: { type: int64, note: The first axis that goes into the columns. }
  out:
    type: tensor
    direction: out
    shape: '[prod(self.shape.slice(0, axis)), prod(self.shape.slice(axis))]'
    dtype: self.dtype
rules:
  - use: axis(axis, self)
