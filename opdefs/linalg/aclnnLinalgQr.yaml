# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLinalgQr
summary: Factors matrices into an orthogonal Q and an upper triangular R, or computes R alone.
extends: qrDecomposition
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
let:
  complete: mode === 1
params:
  self: tensor
  mode: { type: int64, values: { reduced: 0, complete: 1, r: 2 }, default: reduced, note: "With 'r', Q is empty." }
  Q: { type: tensor, direction: out, shape: 'mode === 2 ? [0] : withSize(self.shape, -1, inner)' }
  R: { type: tensor, direction: out }
