# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: feedForwardWithList
extends: feedForward
let:
  totals: tokensIndexFlag
guards: [x.rank]
rules:
  - when: experts > 0
    require: 'range(experts).every((i) => expertTokens[i] >= (totals && i > 0 ? expertTokens[i - 1] : 0))'
    id: counts
    message: expertTokens is {expertTokens}, which gives an expert a negative number of rows
  - when: experts > 0
    require: '(totals ? expertTokens[-1] : sum(expertTokens)) === prod(x.shape.slice(0, -1))'
    id: total
    param: expertTokens
    message: expertTokens is {expertTokens}, which does not account for the rows of x, {x.shape}
breaks:
  counts: { weight1: 'float16[2, 16, 32]', weight2: 'float16[2, 32, 16]', expertTokens: [3, -1] }
  total: { weight1: 'float16[2, 16, 32]', weight2: 'float16[2, 32, 16]', expertTokens: [3, 3] }
