# yaml-language-server: $schema=../opdef.schema.json
format: 1
checks:
  axis(dim, x):
    - require: isAxis(dim, x.rank)
      message: '{name(dim)} is {dim}, but {name(x)} has {x.rank} axes (allowed: {-max(x.rank, 1)} to {max(x.rank, 1) - 1})'
  axes(dims, x):
    - { for: dim of dims, use: 'axis(dim, x)' }
  distinctAxes(dims, x):
    - use: axes(dims, x)
    - require: distinct(dims.map((dim) => axis(dim, x.rank)))
      message: '{name(dims)} is {dims}, which names an axis twice'
  between(value, low, high):
    - require: value >= low && value <= high
      message: '{name(value)} is {value} (allowed: {low} to {high})'
  atLeast(value, low):
    - require: value >= low
      message: '{name(value)} is {value}, but must be at least {low}'
  atMost(value, high):
    - require: value <= high
      message: '{name(value)} is {value}, but must be at most {high}'
  positive(value):
    - require: value > 0
      message: '{name(value)} is {value}, but must be above 0'
  allAtLeast(values, low):
    - { for: value of values, use: 'atLeast(value, low)' }
  oneOf(value, allowed):
    - require: allowed.includes(value)
      param: value
      message: '{name(value)} is {value}, but must be one of {allowed}'
  equal(value, wanted):
    - require: value === wanted
      message: '{name(value)} is {value}, but must be {wanted}'
  multipleOf(value, step):
    - require: value % step === 0
      message: '{name(value)} is {value}, but must be a multiple of {step}'
  length(list, allowed):
    - require: allowed.includes(list.length)
      param: list
      message: '{name(list)} has {list.length} items, but the number must be one of {allowed}'
  sameLength(list, other):
    - require: list.length === other.length
      message: '{name(list)} has {list.length} items, but {name(other)} has {other.length}'
  sameShape(x, other):
    - require: x.shape === other.shape
      message: '{name(x)} has shape {x.shape}, but {name(other)} has {other.shape}'
  sameRank(x, other):
    - require: x.rank === other.rank
      message: '{name(x)} has {x.rank} axes, but {name(other)} has {other.rank}'
  sameDtype(x, other):
    - require: x.dtype === other.dtype
      message: '{name(x)} is {x.dtype}, but {name(other)} is {other.dtype}'
  sameFormat(x, other):
    - require: x.format === other.format
      message: '{name(x)} has format {x.format}, but {name(other)} has {other.format}'
  notEmpty(x):
    - require: '!x.empty'
      message: '{name(x)} has shape {x.shape}, but must not be empty'
  present(x):
    - require: x !== null
      status: 161001
      message: '{name(x)} is {x}, but this call needs it'
  broadcasts(x, other):
    - require: broadcastable(x.shape, other.shape)
      message: '{name(x)} has shape {x.shape} and {name(other)} has {other.shape}, which cannot be broadcast together'
  broadcastsTo(x, shape):
    - require: broadcastable(x.shape, shape) && broadcast(x.shape, shape) === shape
      message: '{name(x)} has shape {x.shape}, which cannot be broadcast to {shape}'
  promotes(x, other):
    - require: promotable(x.dtype, other.dtype)
      message: '{name(x)} is {x.dtype} and {name(other)} is {other.dtype}, which have no common dtype'
  holds(out, dtype):
    - require: canCast(dtype, out.dtype)
      param: out
      message: '{name(out)} is {out.dtype}, which cannot hold a {dtype} result'
  castsTo(x, dtype):
    - require: canCast(x.dtype, dtype)
      message: '{name(x)} is {x.dtype}, which cannot be cast to {dtype}'
