# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenUnpermuteGrad
releases: [8.1.RC1, 8.5.0.alpha001]
params:
  permuteTokens: tensor
  unpermutedTokensGrad: tensor
  sortedIndices: tensor
  probsOptional: { type: tensor, optional: true }
  paddedMode: bool
  restoreShapeOptional: { type: ints, optional: true }
  permutedTokensGradOut: { type: tensor, direction: out }
  probsGradOut: { type: tensor, direction: out }
changes:
  8.1.RC1:
    params:
      permuteTokens: { cName: permutedTokens }
      permutedTokensGradOut: { const: true }
      probsGradOut: { const: true }
