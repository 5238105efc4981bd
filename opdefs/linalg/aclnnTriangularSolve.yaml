# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTriangularSolve
summary: Solves A @ x = self for a triangular A, broadcasting the batch axes.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
let:
  batch: broadcast(self.shape.slice(0, -2), A.shape.slice(0, -2))
params:
  self: { type: tensor, nullStatus: 561103, rank: 2..8, dtypes: exactLinalgDtypes }
  A: { type: tensor, nullStatus: 561103, rank: 2..8, dtype: self.dtype }
  upper: { type: bool, default: true, note: Reads the upper triangle of A in place of the lower. }
  transpose: { type: bool, default: false, note: Solves with the transpose of A. }
  unitriangular: { type: bool, default: false, note: Takes the diagonal of A to be ones. }
  xOut:
    type: tensor
    direction: out
    nullStatus: 561103
    shape: '[...batch, ...self.shape.slice(-2)]'
    dtype: self.dtype
  mOut:
    type: tensor
    direction: out
    optional: true
    shape: '[...batch, ...A.shape.slice(-2)]'
    dtype: self.dtype
    note: A copy of A, broadcast.
rules:
  - use: squareMatrices(A)
  - use: innerSizesAgree(A, self)
  - use: batchesBroadcast(A, self)
  - require: '!unitriangular || A.dtype === float32 || A.empty || self.empty'
    message: A is {A.dtype}, but unitriangular needs float32
  - accept: A.empty || self.empty
  - { use: 'receivesFormat(mOut, A)', when: 'mOut.shape === A.shape' }
  - { use: 'receivesFormat(xOut, self)', when: 'xOut.shape === self.shape' }
