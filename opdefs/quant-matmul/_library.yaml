# yaml-language-server: $schema=../opdef.schema.json
format: 1
dtypeSets:
  fusedHalves: [float16, bfloat16]
  packedScales: [int64, uint64]
let:
  swappedView(t): t.strides[-2] === 1 && t.strides[-1] === t.shape[-2] && !t.contiguous
  # A 32-bit element of a quantized matrix holds eight 4-bit values, along the axis that is innermost in memory.
  nibbleRows(t): 't.shape[-2] * (bits(t.dtype) === 32 && swappedView(t) ? 8 : 1)'
  nibbleColumns(t): 't.shape[-1] * (bits(t.dtype) === 32 && !swappedView(t) ? 8 : 1)'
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
