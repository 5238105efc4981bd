# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: promptAttention
extends: [promptAttentionShapes, attentionTotals, attentionMasks, attentionInputs, attentionPrompting]
rules:
  - require: query.dtype === bfloat16 && !quantizedOut
    when: packed
    products: from-a2
    status: 561002
    message: query is {query.dtype} and attentionOut is {attentionOut.dtype}, but layout TND needs bfloat16
    id: packedDtype
  - require: '[[64, 64], [128, 128], [192, 128]].includes([D, Dv]) || (D === 192 && Dv === 192 && N === Nkv)'
    when: packed
    products: from-a2
    status: 561002
    message: >-
      query and value have heads of size {D} and {Dv}, but layout TND takes 64 or 128 for both, 192 and 128, or 192 for
      both without groups
    id: packedHeadSizes
  - require: sparseMode === 3 || sparseMode === 4 || (sparseMode === 0 && attenMask === null)
    when: packed
    products: from-a2
    status: 561002
    message: sparseMode is {sparseMode}, but layout TND takes 3 or 4, or 0 without a mask
    id: packedMode
  - require: '!hasBias'
    when: packed
    products: from-a2
    status: 561002
    message: layout {layout} takes no pseShift
  - require: key.shape[0] === Sq && (queryLengths === null || queryLengths.length === 0 || sum(queryLengths) === Sq)
    when: layout === 'SH'
    status: 561002
    message: >-
      in layout SH the {key.shape[0]} tokens of key, and the sum of actualSeqLengths, must equal the {Sq} of query
  - require: "B <= (layout === 'BSH' ? 300 : 128) && max(Sq, Skv) <= 65536"
    products: atlas-inference
    status: 561002
    message: >-
      there are {B} sequences of {Sq} queries and {Skv} keys, but this product takes at most 128 (300 in layout BSH) of
      65536
  - require: Sq === Skv && Sq % 16 === 0
    when: hasMask && layout !== 'SH'
    products: atlas-inference
    status: 561002
    message: there are {Sq} queries and {Skv} keys, but with a mask this product needs the same multiple of 16
  - require: preTokens >= Sq && (nextTokens === 0 || nextTokens >= Skv)
    products: atlas-inference
    status: 561002
    message: >-
      preTokens is {preTokens} and nextTokens is {nextTokens}, but this product needs at least {Sq}, and 0 or at least
      {Skv}
  - require: '!hasBias'
    products: atlas-inference
    status: 561002
    message: this product takes no pseShift
