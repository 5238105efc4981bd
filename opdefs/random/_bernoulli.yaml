# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: bernoulli
extends: seeded
params:
  self:
    type: tensor
    rank: 0..8
    formats: public
    dtypes: { all: [reals, bool], ascend-950: [+unsigned] }
    note: Gives the shape and dtype; its values are not read.
  out: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
