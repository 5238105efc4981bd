# yaml-language-server: $schema=../opdef.schema.json
format: 1
dtypeSets:
  # Where the library tests for Atlas training alone, the other early products pass with bfloat16.
  floatsPastTraining: { all: [float16, float32, bfloat16], atlas-training: [-bfloat16] }
  arithmeticDtypes: [reals, bool, complexes]
  selectableDtypes: [floatsPastTraining, float64, integers, unsigned, bool, complexes]
  # Only the dtype that a bound promotes to is limited.
  boundDtypes: [arithmeticDtypes, bfloat16, unsigned]
  fmodDtypes: [reals, -int16]
  remainderDtypes: [floats, float64, indices]
  gcdDtypes: { all: [int16, indices], atlas-training: [int32], ascend-950: [integers] }
valueSets:
  divisionRounding: { none: 0, trunc: 1, floor: 2 }
let:
  # PyTorch's promotion, in which a tensor with no axes counts only if it is of a higher class (bool, integer, float, complex).
  promoteWeak(strong, weak): >-
    canCast(weak, strong) ? strong : isFloat(strong) ? toComplex(strong) : promote(strong, weak)
  promoteTwo(x, y): >-
    (x.rank === 0) === (y.rank === 0) ? promote(x.dtype, y.dtype)
    : y.rank === 0 ? promoteWeak(x.dtype, y.dtype) : promoteWeak(y.dtype, x.dtype)
  # bool promotes to whatever it meets, so it stands for an operand that is left out.
  dtypeIf(condition, x): 'condition ? x.dtype : bool'
  promoteThree(x, y, z): >-
    promoteWeak(promote(dtypeIf(x.rank > 0, x), dtypeIf(y.rank > 0, y), dtypeIf(z.rank > 0, z)),
    promote(dtypeIf(x.rank === 0, x), dtypeIf(y.rank === 0, y), dtypeIf(z.rank === 0, z)))
checks:
  broadcastsWithBoth(x, first, second):
    - use: broadcasts(second, first)
    - require: broadcastable(x.shape, first.shape, second.shape)
      message: '{name(x)} has shape {x.shape}, which cannot be broadcast with {broadcast(first.shape, second.shape)}'
  computesIn(dtype, allowed):
    - require: allowed.includes(dtype)
      message: the operands promote to {dtype}, but must promote to one of {allowed}
  scales(alpha, dtype):
    - require: 'canCast(alpha.dtype, dtype === bool ? int64 : dtype)'
      param: alpha
      message: '{name(alpha)} is {alpha.dtype}, which cannot scale a {dtype} operand'
  someBound(low, high):
    - require: low !== null || high !== null
      status: 161001
      message: '{name(low)} is {low} and {name(high)} is {high}, but at least one bound is needed'
  notBothBool(x, other):
    - require: x.dtype !== bool || other.dtype !== bool
      message: '{name(x)} is {x.dtype} and so is {name(other)}, but one must be a number'
  oneUntiledFormat(x, other, out):
    - require: '!isPrivateFormat(x.format)'
      message: '{name(x)} has the tiled format {x.format}, but must have a plain one such as ND'
    - use: sameFormat(other, x)
    - use: sameFormat(out, x)
