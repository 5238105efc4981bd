# yaml-language-server: $schema=../opdef.schema.json
format: 1
dtypeSets:
  sortable: { all: [floats, integers], ascend-950: [+unsigned] }
  searchable: [float16, float32, float64, integers]
checks:
  sortsBfloat16(x, dim):
    - when: x.dtype === bfloat16 && x.rank > 0
      require: sizeAt(x.shape, dim) !== 1
      message: '{name(x)} has shape {x.shape}, but bfloat16 cannot be sorted along an axis of size 1'
