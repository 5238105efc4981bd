# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclStft
summary: Computes the Fourier transform of sliding frames of a signal, without padding it.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
let:
  spectrum: '[...self.shape.slice(0, -1), onesided ? floorDiv(nFft, 2) + 1 : nFft, floorDiv(self.shape[-1] - nFft, hopLength) + 1]'
params:
  self: { type: tensor, rank: 1..2, formats: ND, dtypes: [complexes, float32, float64] }
  windowOptional:
    type: tensor
    optional: true
    rank: 1
    dtypes: [complexes, float32, float64]
    dtype: self.dtype
    storage: shape
    note: Weights each frame; ones if left out.
  out:
    type: tensor
    direction: out
    dtypes: [complexes, float32, float64]
    shape: 'returnComplex ? spectrum : [...spectrum, 2]'
    defaultDtype: 'returnComplex ? toComplex(self.dtype) : toReal(self.dtype)'
  nFft: { type: int64, note: The length of a frame. }
  hopLength: { type: int64, note: The distance between frames. }
  winLength: { type: int64, note: 'The length of the window, which is centred in the frame.' }
  normalized: { type: bool, default: false, note: Divides by the square root of nFft. }
  onesided: { type: bool, default: true, note: Leaves out the mirrored frequencies; false for a complex signal. }
  returnComplex: { type: bool, note: 'Gives complex numbers, in place of pairs on a new last axis.' }
rules:
  - use: between(nFft, 1, self.shape[-1])
  - use: positive(hopLength)
  - use: between(winLength, 1, nFft)
  - require: winLength === nFft || windowOptional.numel === winLength
    message: window has {windowOptional.numel} elements, but winLength is {winLength}
  - require: '!onesided || !isComplex(self.dtype)'
    message: self is {self.dtype}, so onesided must be false
example: { self: 'float32[8]', windowOptional: 'float32[3]', nFft: 4, hopLength: 2, winLength: 3 }
changes:
  9.2.0-beta.2:
    products: from-a2
