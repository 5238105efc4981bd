# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenPermuteGrad
releases: [8.1.RC1, 8.5.0.alpha001]
params:
  permutedOutputGrad: tensor
  sortedIndices: tensor
  numTopk: int64
  paddedMode: bool
  out: { type: tensor, direction: out }
changes:
  8.1.RC1:
    params:
      out: { const: true }
