# yaml-language-server: $schema=../opdef.schema.json
format: 1
aclop: NonZero
summary: Gives the indices of the elements that are not zero, in row-major order.
products: before-950
inputs:
  x: { dtypes: [reals, unsigned, bool] }
attrs:
  transpose: { type: bool, default: false, note: 'Gives a row for each axis, in place of a row for each element.' }
  dtype: { type: dtype, default: int64, dtypes: indices }
outputs:
  y: { defaultShape: 'transpose ? [x.rank, x.numel] : [x.numel, x.rank]', dtype: dtype, dynamicShape: true }
