# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUnfoldGrad
summary: Sums the gradients of sliding windows along one axis back into the tensor that they came from.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradOut: { type: tensor, nullStatus: 561103, rank: 1..8, dtypes: floats }
  inputSizes: { type: ints, nullStatus: 561103, note: The shape of the tensor that was unfolded. }
  dim: { type: int64, note: The axis that was unfolded; not negative. }
  size: { type: int64, note: The length of a window. }
  step: { type: int64, note: The distance between windows. }
  gradIn:
    type: tensor
    direction: out
    const: true
    nullStatus: 561103
    rank: 1..8
    dtypes: floats
    shape: inputSizes
    defaultDtype: gradOut.dtype
    contiguous: true
rules:
  - use: length(inputSizes, [gradOut.rank - 1])
  - use: between(dim, 0, gradOut.rank - 2)
  - use: positive(size)
  - use: positive(step)
  - use: notFractalNz(gradOut)
  - accept: gradOut.empty
  - use: receivesDtype(gradIn, gradOut.dtype)
  - use: formatSuitsRank(gradIn, gradIn.rank)
example: { gradOut: 'float32[3, 2]', inputSizes: [4], dim: 0, size: 2, step: 1 }
changes:
  8.5.0, 9.0.0:
    products: a2-a3
