# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenUnpermute
releases: [8.1.RC1, 8.5.0.alpha001]
params:
  permutedTokens: tensor
  sortedIndices: tensor
  probsOptional: { type: tensor, optional: true }
  paddedMode: bool
  restoreShapeOptional: { type: ints, optional: true }
  out: { type: tensor, direction: out }
changes:
  8.1.RC1:
    params:
      out: { const: true }
