# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQr
summary: Factors matrices into an orthogonal Q and an upper triangular R.
extends: qrDecomposition
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
let:
  complete: '!some'
params:
  self: tensor
  some: { type: bool, default: true, note: Gives the reduced factors in place of the complete ones. }
  Q: { type: tensor, direction: out }
  R: { type: tensor, direction: out }
changes:
  8.1.RC1, 8.5.0:
    products: [atlas-training, a2-a3]
  9.0.0:
    products: [atlas-training, a2-a3]
