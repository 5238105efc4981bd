# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: specialCombine
extends: specialExperts
params:
  oriXOptional: { type: tensor, optional: true, dtype: expandX.dtype, note: 'The tokens as they were, for copy and constant experts.' }
  constExpertAlpha1Optional: { type: tensor, optional: true, dtype: expandX.dtype, note: Each constant expert's weight for the token. }
  constExpertAlpha2Optional: { type: tensor, optional: true, dtype: expandX.dtype, note: Its weight for the constant. }
  constExpertVOptional: { type: tensor, optional: true, dtype: expandX.dtype, note: Its constant vector. }
