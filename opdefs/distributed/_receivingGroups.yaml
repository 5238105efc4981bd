# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: receivingGroups
# The ops that exchange tokens before they multiply them.
let:
  ranks: epWorldSize
  rankCounts: "on('ascend-950') ? [2, 4, 8, 16, 32, 64, 128, 256] : [8, 16, 32, 64, 128]"
  routedTokens: gmmX.shape[0]
params:
  permuteOutFlag: { type: bool, default: false, note: Whether the received tokens are returned too. }
  permuteOutOptional:
    type: tensor
    direction: out
    optional: true
    when: permuteOutFlag
    defaultShape: '[sum(recvCounts), gmmX.shape[1]]'
    dtype: gmmX.dtype
    contiguous: true
    note: The received tokens, sorted by expert.
