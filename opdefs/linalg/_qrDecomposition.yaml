# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: qrDecomposition
let:
  inner: 'complete ? self.shape[-2] : min(self.shape[-2], self.shape[-1])'
params:
  self: { type: tensor, nullStatus: 561103, rank: 2..8, dtypes: [exactLinalgDtypes, float16] }
  Q:
    type: tensor
    direction: out
    nullStatus: 561103
    dtypes: [exactLinalgDtypes, float16]
    shape: withSize(self.shape, -1, inner)
    defaultDtype: self.dtype
  R:
    type: tensor
    direction: out
    nullStatus: 561103
    dtypes: [exactLinalgDtypes, float16]
    shape: withSize(self.shape, -2, inner)
    defaultDtype: self.dtype
rules:
  - accept: self.empty && Q.empty
  - { use: 'receivesFormat(Q, self)', when: 'Q.rank > 1' }
  - use: receivesFormat(R, self)
