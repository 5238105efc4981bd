# yaml-language-server: $schema=../opdef.schema.json
# The running totals that divide the tokens of a packed layout into sequences.
format: 1
family: attentionTotals
let:
  rises(totals): stepsOf(totals).every((step) => step >= 0)
  checksTotals: order === 'TND' || on('ascend-950')
rules:
  - require: queryLengths !== null && queryLengths.length > 0 && kvLengths !== null && kvLengths.length > 0
    when: packed
    status: 561002
    message: layout {layout} needs {name(queryLengths)} and {name(kvLengths)}, with an item for each sequence
  - require: rises(queryLengths)
    when: packed
    status: 561002
    message: '{name(queryLengths)} is {queryLengths}, but layout {layout} takes running totals, which cannot fall'
    id: queryTotalsRise
  - require: queryLengths[-1] === totalOf(query)
    when: packed && checksTotals
    status: 561002
    message: >-
      {name(queryLengths)} ends at {queryLengths[-1]}, but query has {totalOf(query)} tokens; layout {layout} takes
      running totals
    id: queryTotal
  - require: rises(kvLengths)
    when: packed && !paged
    status: 561002
    message: '{name(kvLengths)} is {kvLengths}, but layout {layout} takes running totals, which cannot fall'
  - require: kvLengths[-1] === totalOf(keys)
    when: packed && checksTotals && !paged
    status: 561002
    message: >-
      {name(kvLengths)} ends at {kvLengths[-1]}, but key has {totalOf(keys)} tokens; layout {layout} takes running
      totals
