# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: determinant
params:
  self: { type: tensor, rank: 2.., dtypes: exactLinalgDtypes }
  out:
    type: tensor
    direction: out
    dtypes: exactLinalgDtypes
    shape: self.shape.slice(0, -2)
    defaultDtype: self.dtype
rules:
  - use: holds(out, self.dtype)
  - use: squareMatrices(self)
