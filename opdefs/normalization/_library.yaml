# yaml-language-server: $schema=../opdef.schema.json
format: 1
dtypeSets:
  syncBatchNormDtypes: { all: [float16, float32], ascend-950: [+bfloat16] }
valueSets:
  layerNormImplMode: { highPrecision: 0, highPerformance: 1, keepFp16: 2 }
let:
  layerStatistics(x, count): 'x.shape.map((size, at) => at < x.rank - count ? size : 1)'
checks:
  normalizesOver(x, sizes):
    - require: sizes.length >= 1 && x.shape.slice(-sizes.length) === sizes
      message: "{name(sizes)} is {sizes}, but must be the end of {name(x)}'s shape {x.shape}"
  dtypeOrFloat32(x, other):
    - require: x.dtype === other.dtype || x.dtype === float32
      message: '{name(x)} is {x.dtype}, but must be float32 or, like {name(other)}, {other.dtype}'
  onePerChannel(x, count):
    - require: x.shape === [count]
      message: '{name(x)} has shape {x.shape}, but must have one axis, of {count} channels'
  channelGradient(x, count):
    - use: oneOf(x.dtype, floats)
    - require: '!isPrivateFormat(x.format)'
      message: '{name(x)} has the tiled format {x.format}, but must have a plain one such as ND'
    - use: onePerChannel(x, count)
  normElements(x, count):
    - require: x.numel === count
      message: '{name(x)} has shape {x.shape}, but must hold {count} elements'
  hasChannels(x):
    - require: x.shape[1] > 0
      message: '{name(x)} has shape {x.shape}, which leaves no channels'
  splitsIntoGroups(x, groups):
    - use: positive(groups)
    - require: x.shape[1] % groups === 0
      message: '{name(x)} has {x.shape[1]} channels, which do not split into {groups} groups'
  # The library fills the statistics of an empty input with a constant, and goes on with a null where it cannot make one.
  statisticOfNothing(x, out):
    - when: x.empty
      require: '[...reals, ...unsigned, bfloat16, bool, complex64, complex128].includes(out.dtype)'
      param: out
      first: true
      guard: true
      message: '{name(x)} is empty, so {name(out)} cannot be {out.dtype}'
  statisticsOf(stats, x, count):
    - require: stats.shape === layerStatistics(x, count)
      param: stats
      message: '{name(stats)} has shape {stats.shape}, but for {name(x)} of shape {x.shape} it must have {layerStatistics(x, count)}'
  # The sizes along the normalised axes are left unchecked.
  rowsOf(stats, x, count):
    - require: stats.shape.slice(0, x.rank - count) === x.shape.slice(0, -count)
      param: stats
      message: '{name(stats)} has shape {stats.shape}, but must start with {x.shape.slice(0, -count)}, like {name(x)}'
  keepsOrReduces(stats, x):
    - require: stats.shape.every((size, at) => size === 1 || size === x.shape[at])
      param: stats
      message: '{name(stats)} has shape {stats.shape}, but each size must be 1 or as in {name(x)}, which has {x.shape}'
  savedForBackward(x, shape):
    - { use: present(x), guard: true }
    - require: x.dtype === float32 && x.shape === shape && !isPrivateFormat(x.format)
      param: x
      message: '{name(x)} is {x}, but must be float32 of shape {shape}, and not tiled'
