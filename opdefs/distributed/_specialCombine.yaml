# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: specialCombine
extends: specialExperts
params:
  oriXOptional: { type: tensor, optional: true, dtype: expandX.dtype, note: 'The tokens as they were, for copy and constant experts.' }
  constExpertAlpha1Optional: { type: tensor, optional: true, dtype: expandX.dtype, note: Each constant expert's weight for the token. }
  constExpertAlpha2Optional: { type: tensor, optional: true, dtype: expandX.dtype, note: Its weight for the constant. }
  constExpertVOptional: { type: tensor, optional: true, dtype: expandX.dtype, note: Its constant vector. }
rules:
  - { id: oriX, use: "passedWhen(oriXOptional, 'for copy and constant experts')", when: '!ccu && (copyExpertNum > 0 || constExpertNum > 0)', status: 561002 }
  - { use: 'fusedShape(oriXOptional, [batch, hidden])', when: '!ccu', status: 561002 }
  - id: constants
    require: >-
      on('atlas-a2') ? constExpertAlpha1Optional === null && constExpertAlpha2Optional === null && constExpertVOptional === null
      : constExpertNum === 0 || (constExpertAlpha1Optional !== null && constExpertAlpha2Optional !== null && constExpertVOptional !== null)
    when: '!ccu'
    status: 561002
    message: "constExpertNum is {constExpertNum}, so the three tensors of constant experts must all be {constExpertNum > 0 ? 'given' : 'left out'}"
  - { use: 'fusedShape(constExpertAlpha1Optional, [constExpertNum, hidden])', when: '!ccu', products: a3-950, since: 8.5.0, status: 561002 }
  - { use: 'fusedShape(constExpertAlpha2Optional, [constExpertNum, hidden])', when: '!ccu', products: a3-950, since: 8.5.0, status: 561002 }
  - { use: 'fusedShape(constExpertVOptional, [constExpertNum, hidden])', when: '!ccu', products: a3-950, status: 561002 }
