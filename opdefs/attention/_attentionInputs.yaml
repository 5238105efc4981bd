# yaml-language-server: $schema=../opdef.schema.json
# What the kernels for inference ask alike of lengths, block tables, the position bias and the result's scale.
format: 1
family: attentionInputs
let:
  countFits(lengths): lengths.length <= 1 || lengths.length >= B
  # The other kernels take the block table on trust.
  checksTable: decodes || prompts || on('ascend-950')
rules:
  - require: countFits(queryLengths)
    when: "!packed && !stepwise && layout !== 'SH'"
    status: 561002
    message: >-
      {name(queryLengths)} has {queryLengths.length} items, but needs one for all, or one for each of the {B} sequences
  - require: queryLengths.slice(0, B).every((length) => length >= 0 && length <= Sq)
    when: "!packed && !stepwise && layout !== 'SH'"
    status: 561002
    message: '{name(queryLengths)} is {queryLengths}, but query holds {Sq} tokens a sequence (allowed: 0 to {Sq})'
  - require: countFits(kvLengths)
    when: layout !== 'SH'
    status: 561002
    message: >-
      {name(kvLengths)} has {kvLengths.length} items, but needs one for all, or one for each of the {B} sequences
  - require: kvLengths.length === B
    when: packed && (checksTable || (order === 'TND' && !paged))
    status: 561002
    message: '{name(kvLengths)} has {kvLengths.length} items, but {name(queryLengths)} has {B}'
  - require: kvLengths.slice(0, B).every((length) => length >= 0)
    status: 561002
    message: '{name(kvLengths)} is {kvLengths}, but a length cannot be negative'
  - require: usedKeys <= heldKeys
    when: kvLengths !== null && !packed && !paged && layout !== 'SH'
    status: 561002
    message: '{name(kvLengths)} asks for {usedKeys} keys, but key holds {heldKeys} a sequence'
  - require: blockTable.shape[0] === B
    when: paged && ((packed && order === 'TND') || (checksTable && !decodes))
    status: 561002
    message: '{name(blockTable)} has shape {blockTable.shape}, but needs a row for each of the {B} sequences'
  - require: usedKeys <= blockTable.shape[1] * blockSize
    when: paged && checksTable && kvLengths !== null && kvLengths.length > 0
    status: 561002
    message: >-
      {name(kvLengths)} asks for {usedKeys} keys, but a row of {name(blockTable)} has {blockTable.shape[1]} blocks of
      {blockSize}
    id: tableColumns
  - { use: 'attentionBlockSize(blockSize, 1024)', when: paged, status: 561002 }
  - require: 'pseShift.dtype === (quantizedQuery ? float16 : query.dtype)'
    when: hasBias
    status: 561002
    message: '{name(pseShift)} is {pseShift.dtype}, which does not go with a {query.dtype} query'
    id: biasDtype
  - require: pseShift.rank === 4 && (pseShift.shape[0] === 1 || pseShift.shape[0] === B) && pseShift.shape[1] === N
    when: hasBias
    status: 561002
    message: '{name(pseShift)} has shape {pseShift.shape}, but must be [B or 1, N, Sq, Skv], with B {B} and N {N}'
  - require: >-
      decodes ? pseShift.shape[2] === 1 : pseShift.shape[2] >= Sq || (on('ascend-950') && pseShift.shape[2] === 1)
    when: hasBias
    status: 561002
    message: '{name(pseShift)} has shape {pseShift.shape}, but needs a row for each of the {Sq} queries of a sequence'
    id: biasRows
  - require: pseShift.shape[3] >= Skv
    when: hasBias
    status: 561002
    message: '{name(pseShift)} has shape {pseShift.shape}, but needs a column for each of {Skv} keys'
  - require: quantScale2 !== null
    when: quantizedOut
    status: 561002
    message: attentionOut is {attentionOut.dtype}, which needs a scale for the result
  - require: quantScale2.numel === 1 || quantScale2.numel === N * Dv
    when: quantizedOut
    status: 561002
    message: >-
      {name(quantScale2)} has shape {quantScale2.shape}, but needs one value, or one for each of {N} × {Dv} channels
  - require: >-
      quantScale2.dtype === float32 || (quantScale2.dtype === query.dtype && (prompts || query.dtype === bfloat16))
    when: quantizedOut
    status: 561002
    message: >-
      {name(quantScale2)} is {quantScale2.dtype}, which does not go with a {query.dtype} query; float32 always does
  - require: quantOffset2.dtype === quantScale2.dtype && (decodes || quantOffset2.numel === quantScale2.numel)
    when: quantizedOut
    status: 561002
    message: >-
      {name(quantOffset2)} is {quantOffset2.dtype} {quantOffset2.shape}, but {name(quantScale2)} is {quantScale2.dtype}
      {quantScale2.shape}
