# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: addProduct
params:
  self: { type: tensor, rank: 0..8, overwritable: true }
  tensor1: { type: tensor, rank: 0..8, overwritable: true }
  tensor2: { type: tensor, rank: 0..8, overwritable: true }
  value: { type: scalar, default: 1, note: Scales the term that is added to self. }
  out:
    type: tensor
    direction: out
    shape: broadcast(self.shape, tensor1.shape, tensor2.shape)
    defaultDtype: promoteThree(self, tensor1, tensor2)
let:
  computed: promote(self.dtype, tensor1.dtype, tensor2.dtype)
rules:
  - use: holds(out, computed)
  - use: broadcastsWithBoth(self, tensor1, tensor2)
