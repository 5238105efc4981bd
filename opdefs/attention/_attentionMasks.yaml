# yaml-language-server: $schema=../opdef.schema.json
# Masks and sparse modes, in inference.
format: 1
family: attentionMasks
let:
  sparseModes: '[0, 1, 2, 3, 4]'
  padded: 'false'
  takesWholeMask: hasMask && sparseMode <= 1 && (!decodes || Sq === 1)
  maskedKeys: '(paged || prompts ? Skv : usedKeys) + prefixKeys'
  # Only then do preTokens and nextTokens count.
  hasWindow: hasMask && !stepwise && (sparseMode === 4 || (sparseMode === 0 && !padded))
rules:
  - require: sparseModes.includes(sparseMode)
    when: '!stepwise && sparseMode !== 0'
    status: 561002
    message: sparseMode is {sparseMode}, but must be one of {sparseModes}
  - require: hasMask
    when: '!stepwise && sparseMode !== 0'
    status: 561002
    message: sparseMode {sparseMode} needs {name(attenMask)}
  - require: attenMask.rank >= 2 && attenMask.rank <= 4
    when: '!stepwise && hasMask && sparseMode !== 9'
    status: 561002
    message: '{name(attenMask)} has shape {attenMask.shape}, but needs 2 to 4 axes'
  - require: attenMask.shape.slice(-2) === [2048, 2048] && attenMask.numel === 2048 * 2048
    when: '!stepwise && (sparseMode === 2 || sparseMode === 3 || sparseMode === 4)'
    status: 561002
    message: >-
      {name(attenMask)} has shape {attenMask.shape}, but sparseMode {sparseMode} takes the triangle of [2048, 2048]
  - require: attenMask.shape[-2] >= Sq
    when: '!stepwise && takesWholeMask'
    status: 561002
    message: '{name(attenMask)} has shape {attenMask.shape}, but needs a row for each of the {Sq} queries of a sequence'
  - require: attenMask.shape[0] === 1 || attenMask.shape[0] === B
    when: '!stepwise && takesWholeMask && attenMask.rank > 2'
    status: 561002
    message: '{name(attenMask)} has shape {attenMask.shape}, but axis 0 must be 1 or the batch size, {B}'
  - require: attenMask.shape[0] === B || (!decodes && attenMask.rank > 2 && attenMask.shape[0] === 1)
    when: stepwise && takesWholeMask
    status: 561002
    message: '{name(attenMask)} has shape {attenMask.shape}, but in a decoding step axis 0 must be the batch size, {B}'
  - require: attenMask.shape[-1] >= maskedKeys
    when: takesWholeMask
    status: 561002
    message: '{name(attenMask)} has shape {attenMask.shape}, but needs a column for each of {maskedKeys} keys'
  - require: preTokens + nextTokens >= 0
    when: hasWindow && !(quantizedCache && Sq === 1)
    status: 561002
    message: >-
      preTokens is {preTokens} and nextTokens is {nextTokens}, which leaves no key in view; their sum must be at least 0
