# yaml-language-server: $schema=../opdef.schema.json
format: 1
dtypeSets:
  poolIndexDtypes: { all: [int32], ascend-950: [+int64] }
let:
  poolItem(values, at): 'values[values.length === 1 ? 0 : at]'
checks:
  onlyBatchEmpty(x):
    - require: '!x.shape.slice(1).includes(0)'
      message: '{name(x)} has shape {x.shape}, but only its first axis may be empty'
  poolableImage(x):
    - require: '!x.shape.slice(-3).includes(0)'
      message: '{name(x)} has shape {x.shape}, but only a batch axis may be empty'
  poolImageFormat(x):
    - require: 'x.format === (x.rank === 3 ? NCL : NCHW)'
      message: '{name(x)} has {x.rank} axes and format {x.format}, but must be NCL with 3 axes or NCHW with 4'
  int32Positions(x, count):
    - require: prod(x.shape.slice(-count)) <= 2147483647
      message: '{name(x)} has shape {x.shape}, with more positions in a channel than int32 can index'
  poolPlanes(y, x, count):
    - require: y.rank === x.rank && y.shape.slice(0, -count) === x.shape.slice(0, -count)
      message: '{name(y)} has shape {y.shape} and {name(x)} has {x.shape}, but they may differ only in the last {count} axes'
