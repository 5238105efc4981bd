# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: moePermutation
products: from-a2
params:
  sortedIndices: { type: tensor, dtypes: int32, note: The sortedIndicesOut of the permutation. }
  probsOptional: { type: tensor, dtypes: floats, note: 'The weight of each choice, [tokens, k]. Without it, k is 1.' }
  paddedMode: { type: bool, default: false, note: Reserved; must be false. }
  restoreShapeOptional: { type: ints, note: Reserved for paddedMode. }
  rangeOptional: { type: ints, note: 'The first sorted row that this rank holds, and the one after its last.' }
