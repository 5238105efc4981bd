# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDiag
summary: Builds a matrix with a vector on a diagonal, or reads a diagonal of a matrix.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  length: min(self.shape[0] + min(diagonal, 0), self.shape[1] - max(diagonal, 0))
  result: 'self.rank === 2 ? [max(length, 0)] : repeat(self.numel + abs(diagonal), 2)'
params:
  self: { type: tensor, rank: 0..2, dtypes: [reals, bool, complex64] }
  diagonal: { type: int64, default: 0, note: How far above the main diagonal; negative for below. }
  out: { type: tensor, direction: out, defaultShape: result, dtype: self.dtype }
rules:
  - accept: self.rank === 2 && length === 0
  - when: diagonal !== 0
    use: fillableWhenEmpty(self, out)
  - accept: self.empty
  - use: resultShaped(out, result)
