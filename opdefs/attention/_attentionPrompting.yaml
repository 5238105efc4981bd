# yaml-language-server: $schema=../opdef.schema.json
# The prompt kernel of the Atlas products, which PromptFlashAttention runs, and FusedInferAttentionScore at times.
format: 1
family: attentionPrompting
rules:
  - require: N / Nkv <= 64 && N <= 256
    when: prompts
    status: 561002
    message: there are {N} query heads and {Nkv} key heads, but the most is 256 query heads, and 64 for each key head
    id: promptHeads
  - require: innerPrecise !== 4
    when: prompts
    products: a2-a3
    status: 561002
    message: innerPrecise is {innerPrecise}, which only the Atlas inference series has
  - require: deqScale1 !== null && quantScale1 !== null && deqScale2 !== null
    when: prompts && quantizedQuery
    status: 561002
    message: query is {query.dtype}, which needs scales for both products and for the softmax
    id: promptProductScales
  - require: deqScale1 === null && quantScale1 === null && deqScale2 === null
    when: prompts && query.dtype === float16 && quantizedOut
    status: 561002
    message: query is {query.dtype}, so {name(deqScale1)}, {name(quantScale1)} and {name(deqScale2)} must be left out
    id: promptUnusedScales
  - require: quantScale2 === null && quantOffset2 === null
    when: prompts && quantizedQuery && !quantizedOut
    status: 561002
    message: attentionOut is {attentionOut.dtype}, but must be int8 with {name(quantScale2)} or {name(quantOffset2)}
    id: promptResultScale
  - require: '-nextTokens < (sparseMode === 4 ? usedKeys + prefixKeys : Sq)'
    when: prompts && hasWindow && nextTokens < 0 && !packed
    status: 561002
    message: nextTokens is {nextTokens}, which puts every key out of view (Sq is {Sq}, Skv is {usedKeys})
    id: promptLookAhead
  - require: '-preTokens < (sparseMode === 4 ? Sq : usedKeys + prefixKeys)'
    when: prompts && hasWindow && preTokens < 0 && !packed
    status: 561002
    message: preTokens is {preTokens}, which puts every key out of view (Sq is {Sq}, Skv is {usedKeys})
    id: promptLookBack
