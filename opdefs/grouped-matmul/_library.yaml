# yaml-language-server: $schema=../opdef.schema.json
format: 1
valueSets:
  groupedAxis: { none: -1, m: 0, k: 2 }
  groupedListType: { cumulative: 0, counts: 1 }
let:
  # An empty list, or one that holds a single tensor of shape [0], stands for no list.
  listGiven(list): list !== null && list.length > 0 && !(list.length === 1 && list[0].shape === [0])
  unpackedColumns(t): 't.shape[-1] * (t.dtype === int32 ? 8 : 1)'
  # Block scales come in pairs, so a transposed view swaps the two axes before the last.
  swappedPairs(t): t.rank >= 3 && t.strides[-1] === 1 && t.strides[-3] === 2 && t.strides[-2] === t.shape[-3] * 2
checks:
  listAbsent(list):
    - require: '!listGiven(list)'
      param: list
      message: '{name(list)} is {list}, but this call must leave it out'
  listNeeded(list):
    - require: listGiven(list)
      param: list
      message: '{name(list)} is left out, but the dtypes of this call need it'
  listDtypes(list, dtypes):
    - require: '!listGiven(list) || list.every((t) => dtypes.includes(t.dtype))'
      param: list
      message: '{name(list)} is {list}, but the other dtypes of this call allow only {dtypes} for it'
  listShapes(list, shapes):
    - require: '!listGiven(list) || (list.length === 1 && shapes.some((shape) => list[0].shape === shape))'
      param: list
      message: '{name(list)} is {list}, but must be one tensor with a shape among {shapes}'
  rowMajor(x):
    - require: '!swappedView(x)'
      message: '{name(x)} has strides {x.strides}, but must not be a transposed view'
  columnMajor(x):
    - require: swappedView(x) || x.shape.includes(1) || x.empty
      message: '{name(x)} has strides {x.strides}, but must be a transposed view'
  float4Depth(k):
    - require: k % 2 === 0 && k !== 2
      message: 'k is {k}, but 4-bit floats need an even k other than 2'
