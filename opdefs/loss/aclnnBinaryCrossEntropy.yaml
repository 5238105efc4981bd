# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBinaryCrossEntropy
summary: Computes the binary cross entropy between probabilities and their targets.
extends: loss
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  reduced: 'reduction === 0 ? self.shape : []'
params:
  self: { type: tensor, nullStatus: 561103, dtypes: floats, note: Probabilities. }
  target: { type: tensor, nullStatus: 561103, dtypes: floats, shape: self.shape }
  weight: { type: tensor, optional: true, dtype: self.dtype, note: A factor on each element's loss. }
  reduction: int64
  out:
    type: tensor
    direction: out
    nullStatus: 561103
    dtypes: floats
    defaultShape: reduced
    defaultDtype: self.dtype
rules:
  # The library skips these two checks where there is no weight.
  - { use: 'sameDtype(target, self)', when: weight !== null }
  - { use: 'sameDtype(out, self)', when: weight !== null }
  - { use: 'receivesDtype(out, self.dtype)', when: 'self.empty && reduction !== 0' }
  - accept: self.empty
  - use: lossShape(out, reduced)
  - use: receivesDtype(out, self.dtype)
