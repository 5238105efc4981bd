# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: dynamicQuantByMode
extends: dynamicQuant
let:
  scaleShape: "quantMode === 'pertensor' ? [1] : quantMode === 'perchannel' ? reduce(x.shape, [-2], false) : x.shape.slice(0, -1)"
  smoothed: "quantMode === 'perchannel' ? x.shape[-2] : x.shape[-1]"
params:
  isSymmetrical: { type: bool, default: true, note: 'Whether zero maps to zero, so that there is no offset.' }
  quantMode:
    type: string
    default: pertoken
    values: [pertoken, pertensor, perchannel]
    note: One scale for each row, one for all, or one for each column.
  offsetOut: { type: tensor, direction: out, when: '!isSymmetrical' }
rules:
  - require: isSymmetrical === (offsetOut === null)
    message: isSymmetrical is {isSymmetrical}, but offsetOut must be given exactly when it is false
  - use: oneOf(quantMode, ['pertoken', 'pertensor', 'perchannel'])
  - { when: quantMode === 'perchannel', use: quantOmits(groupIndexOptional) }
