# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: searchSorted
params:
  sortedSequence:
    type: tensor
    rank: 0..8
    dtypes: searchable
    note: Ascending along its last axis, unless sorter is given.
  outInt32: { type: bool, default: false, note: Whether the result is int32 instead of int64. }
  right: { type: bool, default: false, note: Whether to give the place after equal elements instead of before them. }
  sorter:
    type: tensor
    optional: true
    dtypes: int64
    shape: sortedSequence.shape
    note: The indices that sort sortedSequence.
  out: { type: tensor, direction: out, dtype: 'outInt32 ? int32 : int64' }
