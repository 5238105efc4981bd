# yaml-language-server: $schema=../opdef.schema.json
format: 1
valueSets:
  groupedAxis: { none: -1, m: 0, k: 2 }
let:
  # An empty list, or one that holds a single tensor of shape [0], stands for no list.
  listGiven(list): list !== null && list.length > 0 && !(list.length === 1 && list[0].shape === [0])
  unpackedColumns(t): 't.shape[-1] * (t.dtype === int32 ? 8 : 1)'
checks:
  listAbsent(list):
    - require: '!listGiven(list)'
      param: list
      message: '{name(list)} is {list}, but this call must leave it out'
