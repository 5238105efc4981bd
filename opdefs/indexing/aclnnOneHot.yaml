# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnOneHot
summary: Expands each index into a vector that holds onValue there and offValue elsewhere.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..7, dtypes: { all: indices, ascend-950: [+uint8] } }
  numClasses: { type: int, note: The length of each vector. }
  onValue:
    type: tensor
    rank: 0..8
    dtypes: { all: [float16, float32, indices], ascend-950: [+int8, +uint8] }
    passAs: ND
    note: A single value.
  offValue: { type: tensor, rank: 0..8, dtype: onValue.dtype, note: A single value. }
  axis: { type: int64, default: -1, note: Where the new axis goes. }
  out: { type: tensor, direction: out, shape: 'insertAxis(self.shape, axis, numClasses)', dtype: onValue.dtype }
rules:
  - use: 'atLeast(numClasses, self.empty ? 1 : 0)'
  - use: between(axis, -1, self.rank)
  - { use: 'receivesFormat(out, onValue)', when: '!out.empty' }
example: { self: 'int64[4]', numClasses: 3, onValue: 'float32[1]', offValue: 'float32[1]' }
