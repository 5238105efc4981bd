# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: normRopeConcat
let:
  encoderQueries: 'encoderQuery === null ? 0 : encoderQuery.shape[1]'
  encoderKeys: 'encoderKey === null ? 0 : encoderKey.shape[1]'
params:
  query: { type: tensor, dtypes: floats, sizes: [B, Sq, N, D] }
  key: { type: tensor, dtype: query.dtype, sizes: [B, Sk, N, D] }
  encoderQuery: { type: tensor, optional: true, dtype: query.dtype, sizes: [B, Eq, N, D], note: 'The queries of a second stream, such as the text beside an image.' }
  encoderKey: { type: tensor, optional: true, dtype: query.dtype, sizes: [B, Ek, N, D] }
  normQueryWeight: { type: tensor, optional: true, dtype: query.dtype, sizes: [D], note: 'An affine norm needs it, like the other weights.' }
  normKeyWeight: { type: tensor, optional: true, dtype: query.dtype, sizes: [D] }
  normAddedQueryWeight: { type: tensor, optional: true, dtype: query.dtype, sizes: [D], note: The weight for encoderQuery. }
  normAddedKeyWeight: { type: tensor, optional: true, dtype: query.dtype, sizes: [D], note: The weight for encoderKey. }
  ropeSin: { type: tensor, optional: true, dtype: query.dtype, sizes: [Sr, D], note: 'A row for each leading position to rotate. Any ropeType but none needs it, and ropeCos.' }
  ropeCos: { type: tensor, optional: true, dtype: query.dtype, sizes: [Sr, D] }
  normType: { type: int64, default: none, values: headNorm, note: How each head of query and key is normalized. }
  normAddedType: { type: int64, default: none, values: headNorm, note: The same for encoderQuery and encoderKey. }
  ropeType: { type: int64, default: none, values: { none: 0, interleave: 1, half: 2 } }
  concatOrder: { type: int64, default: encoderLast, values: { encoderLast: 0, encoderFirst: 1 } }
rules:
  - { use: "sizes", status: 561002 }
  - require: N > 0 && D > 0 && D % 2 === 0 && D <= 1024
    status: 561002
    message: query has shape {query.shape}, but needs heads of an even size from 2 to 1024
  - require: Sr <= max(Sq + encoderQueries, Sk + encoderKeys)
    status: 561002
    message: ropeSin has {Sr} rows, but the joined sequences have {Sq + encoderQueries} queries and {Sk + encoderKeys} keys
  - { use: "between(ropeType, 0, 2)", status: 561002 }
  - { use: "between(concatOrder, 0, 1)", status: 561002 }
example: { query: 'float16[1, 2, 1, 16]', key: 'float16[1, 2, 1, 16]' }
