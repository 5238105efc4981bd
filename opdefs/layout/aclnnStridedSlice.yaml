# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnStridedSlice
summary: Copies a slice given as in TensorFlow, with masks for open ends, an ellipsis, and new or dropped axes.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
let:
  has(mask, i): floor(mask / 2 ** i) % 2 !== 0
  items: range(begin.length)
  slicing: items.filter((j) => !has(ellipsisMask, j) && !has(newAxisMask, j))
  spare: self.rank - slicing.length
  source(i): 'slicing.filter((k) => k < i).length + (ellipsisMask % 2 ** i === 0 ? 0 : spare)'
  forward(i, size): 'sliceLength(size, has(beginMask, i) ? 0 : begin[i], has(endMask, i) ? size : end[i], strides[i])'
  backFrom(i, size): 'has(beginMask, i) ? size - 1 : sliceBound(begin[i], size, -1, size - 1)'
  backTo(i, size): 'has(endMask, i) ? -1 : sliceBound(end[i], size, -1, size - 1)'
  kept(i, size): 'strides[i] > 0 ? forward(i, size) : max(ceilDiv(backFrom(i, size) - backTo(i, size), -strides[i]), 0)'
  plain(i, at): 'has(newAxisMask, i) ? [1] : has(shrinkAxisMask, i) ? [] : [kept(i, self.shape[at])]'
  sizes(i): '[source(i)].flatMap((at) => has(ellipsisMask, i) ? self.shape.slice(at, at + spare) : plain(i, at))'
  sliced: '[...items.flatMap((i) => sizes(i)), ...self.shape.slice(source(begin.length))]'
params:
  self: { type: tensor, rank: 0..8, dtypes: [floats, integers, unsigned, bool, complex32, complex64, float8s] }
  begin: ints
  end: ints
  strides: ints
  beginMask: { type: int64, default: 0, note: 'Bit i ignores begin[i] and starts at the edge.' }
  endMask: { type: int64, default: 0, note: 'Bit i ignores end[i] and runs to the edge.' }
  ellipsisMask: { type: int64, default: 0, note: Bit i makes item i stand for all axes not otherwise named. }
  newAxisMask: { type: int64, default: 0, note: Bit i makes item i add an axis of size 1. }
  shrinkAxisMask: { type: int64, default: 0, note: 'Bit i picks position begin[i] and drops the axis.' }
  out: { type: tensor, direction: out, defaultShape: sliced, dtype: self.dtype }
rules:
  - use: sameLength(end, begin)
  - use: sameLength(strides, begin)
  - require: '!strides.includes(0)'
    message: strides is {strides}, but none may be 0
  - require: ellipsisMask === 0 || isWhole(log2(ellipsisMask))
    message: ellipsisMask is {ellipsisMask}, but may have only one bit set
  - require: items.every((i) => !has(shrinkAxisMask, i) || strides[i] > 0)
    message: strides is {strides}, but must be positive where shrinkAxisMask, {shrinkAxisMask}, drops an axis
    breaks: { strides: [-1], shrinkAxisMask: 1 }
  - accept: self.empty || begin.length === 0
  - require: '[sliced].every((shape) => out.shape === shape || (out.numel === 1 && prod(shape) === 1))'
    message: out has shape {out.shape}, but the slice has {sliced}
    param: out
    id: out fits
example: { self: 'float32[4, 3]', begin: [1], end: [3], strides: [1] }
