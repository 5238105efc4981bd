# yaml-language-server: $schema=../opdef.schema.json
format: 1
dtypeSets:
  orderedDtypes: [reals, unsigned, bool]
  lessEqualDtypes: { all: [reals, uint16, bool], ascend-950: [+uint64] }
  notEqualDtypes: { all: [reals, bool, complexes], ascend-950: [+uint64] }
  equalTensorDtypes: { all: [notEqualDtypes], before-a2: [+uint32, +uint64] }
  equalScalarDtypes: { all: [notEqualDtypes, bfloat16], atlas-training: [-bfloat16, +uint32, +uint64] }
  verdictDtypes: [orderedDtypes, complexes]
  bitAndDtypes: [integers, uint16, bool]
  bitXorDtypes: { all: [integers, bool], ascend-950: [+unsigned] }
checks:
  # On Ascend 950 a scalar, or a tensor with no axes, takes the dtype of the other operand where its class allows.
  meetsScalar(x, scalar):
    - require: promotable(x.dtype, scalar.dtype) || (on('ascend-950') && canCast(scalar.dtype, x.dtype))
      message: '{name(x)} is {x.dtype} and {name(scalar)} is {scalar.dtype}, which have no common dtype'
  meetsTensor(x, other):
    - use: promotes(x, other)
      when: >-
        !on('ascend-950') || (x.rank === 0) === (other.rank === 0)
        || !(x.rank === 0 ? canCast(x.dtype, other.dtype) : canCast(other.dtype, x.dtype))
