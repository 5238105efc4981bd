# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: multinomial
let:
  onAiCpu: "!self.empty && (on('before-a2') || self.numel <= 5000)"
params:
  self:
    type: tensor
    rank: 1..2
    dtypes: [floats, float64]
    note: 'The weights of the categories, along the last axis; they need not sum to 1.'
  numsamples: { type: int64, note: How many to draw for each row. }
  replacement: { type: bool, default: false, note: Whether a category can be drawn twice. }
  out: { type: tensor, direction: out, dtypes: int64, shape: 'withSize(self.shape, -1, numsamples)' }
rules:
  - use: positive(numsamples)
  - require: replacement || numsamples <= self.shape[-1]
    param: numsamples
    message: numsamples is {numsamples}, but without replacement at most {self.shape[-1]} can be drawn
  - require: self.shape[-1] <= 2 ** 24
    message: self has {self.shape[-1]} categories, but may have at most 16777216
    breaks: { self: 'float16[16777217]' }
  - { use: 'receivesFormat(out, self)', when: 'onAiCpu', status: 161001 }
