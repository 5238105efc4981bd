# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: nllLoss
extends: loss
params:
  self:
    type: tensor
    dtypes: floats
    note: Log-probabilities, with the classes along axis 1 (axis 0 if there is no other).
  target: { type: tensor, dtypes: [indices, uint8], note: Class indices. }
  weight: { type: tensor, dtype: self.dtype, note: A factor for each class. }
  ignoreIndex: { type: int64, default: -100, note: A target that adds nothing to the loss. }
  totalWeight: { type: tensor, dtype: self.dtype, note: From the forward op. }
  totalWeightOut:
    type: tensor
    direction: out
    defaultShape: '[1]'
    defaultDtype: self.dtype
    note: The sum of the targets' weights; not written without reduction.
