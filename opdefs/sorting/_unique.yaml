# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: unique
params:
  self: { type: tensor, rank: 0..8, dtypes: [reals, unsigned, bool] }
  sorted: { type: bool, default: true, note: Whether the values come in ascending order. }
  returnInverse: { type: bool, default: false, note: Whether to fill inverseOut. }
  returnCounts: { type: bool, default: false, note: Whether to fill countsOut. }
  valueOut: { type: tensor, direction: out, dynamicShape: true, contiguous: true }
  inverseOut: { type: tensor, direction: out, dtypes: int64, contiguous: true, note: Where each element of self is found in valueOut. }
  countsOut: { type: tensor, direction: out, dtypes: int64, dynamicShape: true, contiguous: true, note: How often each value occurs. }
