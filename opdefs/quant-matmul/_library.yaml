# yaml-language-server: $schema=../opdef.schema.json
format: 1
dtypeSets:
  fusedHalves: [float16, bfloat16]
  packedScales: [int64, uint64]
  packedInt4s: [int4, int32]
  ieeeFloat8s: [float8_e4m3fn, float8_e5m2]
let:
  swappedView(t): t.strides[-2] === 1 && t.strides[-1] === t.shape[-2] && !t.contiguous
  # A 32-bit element of a quantized matrix holds eight 4-bit values, along the axis that is innermost in memory.
  nibbleRows(t): 't.shape[-2] * (bits(t.dtype) === 32 && swappedView(t) ? 8 : 1)'
  nibbleColumns(t): 't.shape[-1] * (bits(t.dtype) === 32 && !swappedView(t) ? 8 : 1)'
  innermostSize(t): 't.shape[swappedView(t) ? -2 : -1] * (bits(t.dtype) === 32 ? 8 : 1)'
  # The library reads a transposed view of scales in the order of memory.
  shapeInMemory(t): 'swappedView(t) ? [...t.shape.slice(0, -2), t.shape[-1], t.shape[-2]] : t.shape'
  holdsInt4(t): t.dtype === int4 || t.dtype === int32
checks:
  fusedShape(x, shape):
    - require: x.shape === shape
      param: x
      message: '{name(x)} has shape {x.shape}, but this call needs {shape}'
  fusedShapes(x, shapes):
    - require: shapes.some((shape) => x.shape === shape)
      param: x
      message: '{name(x)} has shape {x.shape}, but this call needs one of {shapes}'
  fusedDtypes(x, dtypes):
    - require: dtypes.includes(x.dtype)
      param: x
      message: '{name(x)} is {x.dtype}, but with the other arguments it must be one of {dtypes}'
  fusedDepth(left, right):
    - require: left === right
      message: 'the left matrix has k = {left}, but the right one has k = {right}'
  fusedAbsent(x):
    - require: x === null
      message: '{name(x)} is {x}, but this call must leave it out'
  fusedUnused(x):
    - require: x === null || x.empty
      message: '{name(x)} is {x}, but this call must leave it out or empty'
  fusedUntiled(x):
    - require: '!isPrivateFormat(x.format)'
      message: '{name(x)} has format {x.format}, which on this product needs the Nz version of the op'
  fusedContiguous(x):
    - require: x.contiguous
      message: '{name(x)} has strides {x.strides}, but must be contiguous'
  fusedContiguousOrSwapped(x):
    - require: x.contiguous || swappedView(x)
      message: '{name(x)} has strides {x.strides}, but must be contiguous, or a transposed view of its last two axes'
  fusedShapeInMemory(x, shape):
    - require: shapeInMemory(x) === shape
      param: x
      message: '{name(x)} lies in memory as {shapeInMemory(x)}, but this call needs {shape}'
  # Pairs of scales for each 64 values along k: [size, pairs, 2], or the first two axes the other way round.
  fusedPairedScales(x, size, pairs, sizeFirst):
    - require: >-
        x.rank === 3 && x.shape[2] === 2 && (size === 1 || pairs === 1 ? sorted(x.shape.slice(0, 2)) === sorted([size, pairs])
        : x.shape === (sizeFirst === (x.strides[0] === 2 && x.strides[1] === 2 * x.shape[0]) ? [pairs, size, 2] : [size, pairs, 2]))
      param: x
      message: '{name(x)} has shape {x.shape}, but must lie in memory as {sizeFirst ? [size, pairs, 2] : [pairs, size, 2]}'
  fusedWholeTiles(x, width):
    - require: 'isPrivateFormat(x.format) || (x.shape[swappedView(x) ? -1 : -2] % 16 === 0 && x.shape[swappedView(x) ? -2 : -1] % width === 0)'
      param: x
      message: '{name(x)} is {x}, which does not fill tiles of 16 by {width}; convert it to FRACTAL_NZ'
