# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionTiling
# What the tiling checks in both passes, for every layout.
params:
  key: tensor
  realShiftOptional: tensor
rules:
  - accept: query.empty || key.empty || value.empty
  - require: keepProb > 0 && keepProb <= 1
    status: 561002
    message: keepProb is {keepProb}, but must be above 0 and at most 1
  - require: >-
      (headsMerged ? query.shape[2] % headNum === 0 : query.shape[headAxis] === headNum)
      && headNum % keyHeads === 0
    param: headNum
    status: 561002
    message: headNum is {headNum}, but must be the heads of query {query.shape} and a multiple of those of the keys {key.shape}
  - { use: 'atMost(sparseMode, packed ? 8 : 6)', when: masked || on('ascend-950'), id: modes, status: 561002 }
  - require: >-
      attenMaskOptional.rank === 2 || (attenMaskOptional.rank === 4
      && [[1, 1], [batch, 1], [batch, headNum]].includes(attenMaskOptional.shape.slice(0, 2)))
    when: masked
    status: 561002
    message: attenMaskOptional has shape {attenMaskOptional.shape}, but needs two axes, or four that start with [1, 1], [{batch}, 1] or [{batch}, {headNum}]
  - require: attenMaskOptional.shape.slice(-2) === maskTile
    when: masked && tiledMask && checksTile
    id: tile
    status: 561002
    message: attenMaskOptional has shape {attenMaskOptional.shape}, but sparseMode {sparseMode} needs {maskTile}
  - require: attenMaskOptional.shape.slice(-2) === [queryLength, keyLength] || otherMaskFits
    when: masked && !tiledMask
    status: 561002
    message: attenMaskOptional has shape {attenMaskOptional.shape}, but must end in [{queryLength}, {keyLength}], the lengths of the queries and keys
  - require: dropMaskOptional.numel >= ceilDiv(scoreCount, 8)
    when: dropMaskOptional.rank > 0 && readsDropMask
    id: dropBits
    status: 561002
    message: dropMaskOptional has {dropMaskOptional.numel} bytes, but {scoreCount} scores need {ceilDiv(scoreCount, 8)}
  - require: keepProb < 1
    when: dropMaskOptional.rank > 0
    products: ascend-950
    id: dropRate
    status: 561002
    message: keepProb is {keepProb}, but must be below 1 with dropMaskOptional
  - require: biasFits(realShiftOptional)
    when: realShiftOptional.rank > 0 && !buildsBias
    id: bias
    status: 561002
    message: '{name(realShiftOptional)} has shape {realShiftOptional.shape}, but must be {biasForms}, with {batch} sequences, {headNum} heads, {queryLength} queries and {keyLength} keys'
  - require: >-
      (packed || queryLength === keyLength) && (sparseMode > 1 || (preTokens >= queryLength && nextTokens === 0))
    when: '!buildsBias && realShiftOptional.rank === 4 && realShiftOptional.shape[2] === 1024 && queryLength > 1024'
    id: compressedBias
    status: 561002
    message: '{name(realShiftOptional)} holds only the last 1024 of {queryLength} rows, which needs a causal mask and as many keys as queries'
  - require: prefixOptional !== null && prefixOptional.length === batch
    when: "sparseMode === 6 && (backward ? on('ascend-950') : masked && !packed)"
    id: prefixCount
    breaks: { attenMaskOptional: 'bool[3072, 2048]', sparseMode: 6 }
    status: 561002
    message: sparseMode is {sparseMode}, so prefixOptional needs a length for each of the {batch} sequences
breaks:
  tile: { attenMaskOptional: 'bool[4, 4]', sparseMode: 2 }
  dropRate: { dropMaskOptional: 'uint8[4]' }
