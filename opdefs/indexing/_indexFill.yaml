# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: indexFill
params:
  self: { type: tensor, dtypes: fillable }
  out: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
rules:
  - accept: self.empty
  - use: out.shape
  - require: self.rank <= 8
    message: '{name(self)} has {self.rank} axes, but may have 8'
  - use: axis(dim, self)
