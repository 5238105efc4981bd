# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnExpandIntoJaggedPermute
summary: Expands a permutation of tables into one of their elements, for tables of unequal length.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  permute: { type: tensor, dtypes: int32, note: The input table that goes to each place. }
  inputOffset: { type: tensor, dtypes: int32, note: 'Where each input table starts, and the last one ends.' }
  outputOffset: { type: tensor, dtypes: int32, note: 'Where each output table starts, and the last one ends.' }
  outputSize: { type: int64, note: The number of elements in all tables. }
  outputPermuteOut: { type: tensor, direction: out, const: true, dtypes: int32, defaultShape: [outputSize], contiguous: true }
rules:
  - require: permute.rank === 1 && inputOffset.shape === [permute.numel + 1]
    message: permute has shape {permute.shape} and inputOffset has {inputOffset.shape}, but they must be [n] and [n + 1]
    status: 561002
  - use: sameShape(outputOffset, inputOffset)
    status: 561002
example: { permute: 'int32[3]', inputOffset: 'int32[4]', outputOffset: 'int32[4]', outputSize: 6 }
changes:
  8.5.0:
    params:
      outputPermuteOut: { cName: outputPermuteOutOut }
