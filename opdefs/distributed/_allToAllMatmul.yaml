# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: allToAllMatmul
extends: [exchangedGroups, exchangeArguments]
params:
  gmmX: { type: tensor, dtypes: fusedHalves }
  gmmWeight: { type: tensor, dtype: gmmX.dtype }
  mmXOptional: { type: tensor, dtype: gmmX.dtype }
  mmWeightOptional: { type: tensor, dtype: gmmX.dtype }
  y: { type: tensor, direction: out, dtype: gmmX.dtype }
  mmYOptional: { type: tensor, direction: out, dtype: gmmX.dtype }
