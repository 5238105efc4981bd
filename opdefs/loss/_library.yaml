# yaml-language-server: $schema=../opdef.schema.json
format: 1
dtypeSets:
  ctcDtypes: { all: [float32, float64], from-a2: [+float16, +bfloat16] }
  ctcTargetDtypes: [indices, bool, float16, float32]
valueSets:
  klDivReduction: { none: 0, mean: 1, sum: 2, batchmean: 3 }
checks:
  lossShape(x, shape):
    - require: x.shape === shape || (x.numel === 1 && prod(shape) === 1)
      message: '{name(x)} has shape {x.shape}, but must have {shape}'
  singleValue(x):
    - require: x.numel === 1
      message: '{name(x)} has shape {x.shape}, but must hold one element'
  lossPerSample(x, self, reduction):
    - require: x.shape === [self.shape[0]]
      when: reduction === 0 && self.rank === 2
      message: '{name(x)} has shape {x.shape}, but without reduction must have {[self.shape[0]]}'
    - require: x.rank <= 1 && x.numel === 1
      when: reduction !== 0 || self.rank !== 2
      message: '{name(x)} has shape {x.shape}, but must have [] or [1]'
