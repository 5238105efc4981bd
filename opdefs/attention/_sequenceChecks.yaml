# yaml-language-server: $schema=../opdef.schema.json
format: 1
valueSets:
  sparseMaskMode: { none: 0, rightDownCausal: 3 }
let:
  # The length of each sequence, from running totals. A total that falls is padding.
  lengthsFromTotals(totals): 'range(totals.length).map((i) => i === 0 ? totals[0] : max(totals[i] - totals[i - 1], 0))'
checks:
  neededWhere(x, reason):
    - require: x !== null
      status: 561002
      message: '{name(x)} is {x}, but is needed {reason}'
  omittedWhere(x, reason):
    - require: x === null
      status: 561002
      message: '{name(x)} has shape {x.shape}, but must be left out {reason}'
  totalsFitTokens(totals, x):
    - require: sum(lengthsFromTotals(totals)) <= x.shape[0]
      status: 561002
      message: '{name(totals)} is {totals}, which covers {sum(lengthsFromTotals(totals))} tokens, but {name(x)} has {x.shape[0]}'
  pairedTotals(queryTotals, keyTotals):
    - use: neededWhere(queryTotals, 'in layout TND')
    - use: neededWhere(keyTotals, 'in layout TND')
    - { use: 'sameLength(keyTotals, queryTotals)', status: 561002 }
  paddingMarked(queryTotals, keyTotals, query, key):
    - require: queryTotals[-1] === 0 && keyTotals[-1] === 0
      when: sum(lengthsFromTotals(queryTotals)) < query.shape[0] && sum(lengthsFromTotals(keyTotals)) < key.shape[0]
      status: 561002
      message: the sequences end at {queryTotals} of {query.shape[0]} query tokens and {keyTotals} of {key.shape[0]} keys, so both lists must end in 0 to mark the padding
  queriesWithinKeys(queryTotals, keyTotals):
    - require: >-
        range(queryTotals.length).every((i) => lengthsFromTotals(queryTotals)[i] <= lengthsFromTotals(keyTotals)[i])
      status: 561002
      message: the sequences have {lengthsFromTotals(queryTotals)} queries and {lengthsFromTotals(keyTotals)} keys, but none may have more queries than keys
  sparseLayouts(queryLayout, keyLayout, paged):
    - { use: "oneOf(queryLayout, ['BSND', 'TND'])", status: 561002 }
    - require: keyLayout === queryLayout || keyLayout === paged
      status: 561002
      message: '{name(keyLayout)} is {keyLayout}, but must be {paged} or the same as {name(queryLayout)}, {queryLayout}'
  pagedBlocks(cache):
    - require: cache.shape[0] > 0 && cache.shape[1] > 0 && cache.shape[1] <= 1024 && cache.shape[1] % 16 === 0
      status: 561002
      message: '{name(cache)} has shape {cache.shape}, but needs one or more blocks, whose size (axis 1) is a multiple of 16 from 16 to 1024'
  headCount(x, allowed):
    - require: allowed.includes(x.shape[-2])
      param: x
      status: 561002
      message: '{name(x)} has {x.shape[-2]} heads, but the number must be one of {allowed}'
  headsBetween(x, low, high):
    - require: x.shape[-2] >= low && x.shape[-2] <= high
      status: 561002
      message: '{name(x)} has {x.shape[-2]} heads (allowed: {low} to {high})'
  # The library finds a wrong output only when it copies its result there.
  resultFits(out, shape, dtype):
    - require: (out.shape === shape || (out.numel === 1 && prod(shape) === 1)) && out.dtype === dtype
      param: out
      status: 561103
      message: '{name(out)} is {out.dtype} of shape {out.shape}, but the result is {dtype} of shape {shape}'
  unlimitedWindow(tokens):
    - require: tokens >= 2 ** 63
      status: 561002
      message: '{name(tokens)} is {tokens}, but must keep its default, the largest int64'
