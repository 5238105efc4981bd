# yaml-language-server: $schema=../opdef.schema.json
format: 1
dtypeSets:
  cacheElements:
    all: [float16, bfloat16, int8]
    ascend-950: [+float32, +uint8, +int16, +uint16, +int32, +uint32, +float8s]
valueSets:
  headNorm: { none: 0, layerNorm: 1, affineLayerNorm: 2, rmsNorm: 3, affineRmsNorm: 4 }
checks:
  holdsOrQuantizes(cache, x):
    - require: cache.dtype === x.dtype || bits(cache.dtype) === 8
      message: '{name(cache)} is {cache.dtype}, but must be quantized or {x.dtype}, like {name(x)}'
  scalesChannels(scale, heads, width):
    - require: scale.shape === [width] || scale.shape === [heads, width]
      status: 561002
      message: '{name(scale)} has shape {scale.shape}, but must have {[width]} or {[heads, width]}'
  oneOrEach(x, count):
    - require: x.numel === 1 || x.numel === count
      status: 561002
      message: '{name(x)} has {x.numel} elements, but needs 1 or {count}'
  elementCount(x, count):
    - require: x.numel === count
      status: 561002
      message: '{name(x)} has {x.numel} elements, but needs {count}'
  quantizesCache(cache, scale, offset, width, paged):
    - { use: notEmpty(cache), status: 561002 }
    - use: oneOrEach(scale, width)
    - use: oneOrEach(offset, width)
    - require: scale !== null
      when: bits(cache.dtype) === 8
      status: 561002
      message: '{name(cache)} is {cache.dtype}, so {name(scale)} is needed'
    - require: (cache.shape[1] * bits(cache.dtype)) % 256 === 0
      when: paged
      status: 561002
      message: '{name(cache)} has blocks of {cache.shape[1]}, which must be a multiple of {256 / bits(cache.dtype)}'
  scalesInt8Cache(cache, scale, offset):
    - require: (scale !== null) === (cache.dtype === int8)
      status: 561002
      message: '{name(cache)} is {cache.dtype}, but {name(scale)} must be given exactly when it is int8'
    - require: offset === null || cache.dtype === int8
      status: 561002
      message: '{name(offset)} must be left out, as {name(cache)} is not int8'
  headFillsTiles(x):
    - require: (x.shape[-1] * bits(x.dtype)) % 256 === 0
      status: 561002
      message: '{name(x)} has heads of size {x.shape[-1]}, which in this mode must be a multiple of {256 / bits(x.dtype)}'
