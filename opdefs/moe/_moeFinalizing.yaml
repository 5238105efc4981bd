# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: moeFinalizing
products: from-a2
let:
  k: 'scalesOptional === null ? 1 : scalesOptional.shape[1]'
params:
  expandedRowIdx: { type: tensor, dtypes: int32, note: The row of the experts' results for each choice. }
  biasOptional: { type: tensor, dtypes: floats, note: One row for each expert. It needs expertIdxOptional. }
  scalesOptional: { type: tensor, dtypes: floats, note: 'The weight of each choice, [tokens, k]. Without it, k is 1.' }
  expertIdxOptional: { type: tensor, dtypes: int32, note: 'The expert of each choice, [tokens, k].' }
