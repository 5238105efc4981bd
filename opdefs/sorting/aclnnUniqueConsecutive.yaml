# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUniqueConsecutive
summary: Keeps the first of each run of equal elements, or of equal slices along an axis.
extends: unique
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  isFlat: dim === 1000
  # The library writes nothing for an empty tensor, even where the axis is not empty.
  count: 'isFlat || self.empty ? self.numel : sizeAt(self.shape, dim)'
params:
  self: { type: tensor, dtypes: [reals, unsigned, bool, complexes] }
  returnInverse: bool
  returnCounts: bool
  dim:
    type: int64
    default: 1000
    values: { flat: 1000 }
    note: The axis whose slices are compared, or flat for single elements.
  valueOut: { type: tensor, direction: out, defaultShape: 'isFlat ? [count] : self.shape', dtype: self.dtype }
  inverseOut: { type: tensor, direction: out, defaultShape: '!returnInverse ? [0] : isFlat ? self.shape : [count]' }
  countsOut: { type: tensor, direction: out, defaultShape: '[returnCounts ? count : 0]' }
rules:
  - when: '!isFlat'
    use: axis(dim, self)
